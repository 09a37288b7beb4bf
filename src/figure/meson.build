figure_module = static_library(
  'figure',
  'figure.cpp',
  'image.cpp',
  dependencies: [layout_dep, render_dep],
  kwargs: module_defaults,
)
figure_dep = declare_dependency(link_with: figure_module, dependencies: [layout_dep, render_dep])
