geometry_module = static_library(
  'geometry',
  'antimeridian.cpp',
  'box_grid.cpp',
  'segment.cpp',
  'thinned_line.cpp',
  'turned_box.cpp',
  dependencies: [],
  kwargs: module_defaults,
)
geometry_dep = declare_dependency(link_with: geometry_module, dependencies: [])
