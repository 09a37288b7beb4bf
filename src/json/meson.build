json_module = static_library(
  'json',
  'node.cpp',
  'parse.cpp',
  'print.cpp',
  'value.cpp',
  'writer.cpp',
  dependencies: [support_dep, dependency('nlohmann_json', include_type: 'system')],
  kwargs: module_defaults,
)
json_dep = declare_dependency(link_with: json_module, dependencies: [support_dep])
