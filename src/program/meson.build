program_module = static_library(
  'program',
  'console.cpp',
  'resources.cpp',
  dependencies: [spec_dep],
  kwargs: module_defaults,
)
program_dep = declare_dependency(link_with: program_module, dependencies: [spec_dep])
