line_module = static_library(
  'line',
  'corners.cpp',
  'elastic.cpp',
  'largest_scale.cpp',
  'line.cpp',
  'sliding.cpp',
  'track.cpp',
  'validate.cpp',
  dependencies: [label_dep],
  kwargs: module_defaults,
)
line_dep = declare_dependency(link_with: line_module, dependencies: [label_dep])
