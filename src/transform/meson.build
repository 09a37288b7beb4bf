transform_module = static_library(
  'transform',
  'aggregate.cpp',
  'bin.cpp',
  'fit.cpp',
  'quantile.cpp',
  'round.cpp',
  'stack.cpp',
  dependencies: [data_dep],
  kwargs: module_defaults,
)
transform_dep = declare_dependency(link_with: transform_module, dependencies: [data_dep])
