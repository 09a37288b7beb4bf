label_module = static_library(
  'label',
  'checker.cpp',
  'column/stack.cpp',
  'parallel.cpp',
  dependencies: [geometry_dep, threads],
  kwargs: module_defaults,
)
label_dep = declare_dependency(link_with: label_module, dependencies: [geometry_dep, threads])
subdir('scatter')
subdir('boundary')
subdir('line')

# Only charts use these, so they are no part of legible-label.
chart_label_module = static_library(
  'chart-label',
  'along/along.cpp',
  'along/stations.cpp',
  'column/column.cpp',
  'interior/density.cpp',
  'interior/land.cpp',
  'interior/nearby.cpp',
  'interior/polygon.cpp',
  'interior/ribbon.cpp',
  'interior/scanlines.cpp',
  'radial/radial.cpp',
  'scatter/piles.cpp',
  'scatter/thin.cpp',
  'stagger/stagger.cpp',
  'timeline/direct.cpp',
  'timeline/lanes.cpp',
  'timeline/one_side.cpp',
  'timeline/rows.cpp',
  dependencies: [line_dep],
  kwargs: module_defaults,
)
chart_label_dep = declare_dependency(link_with: chart_label_module, dependencies: [line_dep])
