spec_module = static_library(
  'spec',
  'chart_json.cpp',
  'data_json.cpp',
  'encode.cpp',
  'exact_table.cpp',
  'mark_json.cpp',
  'placement_json.cpp',
  'read.cpp',
  'report_json.cpp',
  'schema.cpp',
  'source_json.cpp',
  'step_json.cpp',
  'table_json.cpp',
  dependencies: [json_dep, figure_dep],
  kwargs: module_defaults,
)
spec_dep = declare_dependency(link_with: spec_module, dependencies: [json_dep, figure_dep])
