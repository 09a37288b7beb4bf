cli_module = static_library(
  'cli',
  'arguments.cpp',
  'commands.cpp',
  'output.cpp',
  'plot_spec.cpp',
  'read_flags.cpp',
  'resources.cpp',
  dependencies: [spec_dep, dependency('CLI11', include_type: 'system')],
  kwargs: module_defaults + {'cpp_args': strict_warnings + version_argument},
)
cli_dep = declare_dependency(link_with: cli_module, dependencies: [spec_dep])
