cli_module = static_library(
  'cli',
  'arguments.cpp',
  'batch.cpp',
  'commands.cpp',
  'output.cpp',
  'plot_spec.cpp',
  'progress.cpp',
  'read_flags.cpp',
  'step_flags.cpp',
  dependencies: [program_dep, cli11],
  kwargs: module_defaults + {'cpp_args': strict_warnings + version_argument},
)
cli_dep = declare_dependency(link_with: cli_module, dependencies: [program_dep])
