spec_module = static_library(
  'spec',
  'node.cpp',
  'placement_json.cpp',
  'read.cpp',
  'table_json.cpp',
  dependencies: [json_dep],
  kwargs: module_defaults,
)
spec_dep = declare_dependency(link_with: spec_module, dependencies: [json_dep])
