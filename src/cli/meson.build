cli_module = static_library(
  'cli',
  'arguments.cpp',
  'read_flags.cpp',
  dependencies: [spec_dep, dependency('CLI11', include_type: 'system')],
  kwargs: module_defaults,
)
cli_dep = declare_dependency(link_with: cli_module, dependencies: [spec_dep])
