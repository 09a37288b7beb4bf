scale_module = static_library(
  'scale',
  'axis_domain.cpp',
  'categories.cpp',
  'color_domain.cpp',
  'date_format.cpp',
  'field.cpp',
  'lanes.cpp',
  'number_format.cpp',
  'position_scale.cpp',
  'sequence.cpp',
  'size_domain.cpp',
  'ticks.cpp',
  'time_ticks.cpp',
  'value_format.cpp',
  dependencies: [transform_dep, style_dep],
  kwargs: module_defaults,
)
scale_dep = declare_dependency(link_with: scale_module, dependencies: [transform_dep, style_dep])
