style_module = static_library(
  'style',
  'color.cpp',
  'palette.cpp',
  'resolved_theme.cpp',
  'ramp.cpp',
  dependencies: [support_dep],
  kwargs: module_defaults,
)
style_dep = declare_dependency(link_with: style_module, dependencies: [support_dep])
