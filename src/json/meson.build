json_libraries = [dependency('simdjson', version: '>= 3.0', include_type: 'system')]
json_module = static_library(
  'json',
  'list.cpp',
  'node.cpp',
  'packed_list.cpp',
  'parse.cpp',
  'parse_packed.cpp',
  'piece_parser.cpp',
  'print.cpp',
  'value.cpp',
  'writer.cpp',
  dependencies: [support_dep, json_libraries, dependency('nlohmann_json', include_type: 'system')],
  kwargs: module_defaults,
)
json_dep = declare_dependency(link_with: json_module, dependencies: [support_dep])
