# These let the compiler vectorise loops over rays. Neither changes any result.
vector_arguments = ['-fno-trapping-math', '-fopenmp-simd']

scatter_module = static_library(
  'scatter',
  'board.cpp',
  'bundle.cpp',
  'contest.cpp',
  'fan.cpp',
  'lanes.cpp',
  'scatter.cpp',
  'scout.cpp',
  'terrain.cpp',
  'validate.cpp',
  dependencies: [label_dep],
  kwargs: module_defaults + {'cpp_args': strict_warnings + vector_arguments},
)
scatter_dep = declare_dependency(link_with: scatter_module, dependencies: [label_dep])
