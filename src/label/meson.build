label_module = static_library(
  'label',
  'checker.cpp',
  'column/stack.cpp',
  dependencies: [geometry_dep, threads],
  kwargs: module_defaults,
)
label_dep = declare_dependency(link_with: label_module, dependencies: [geometry_dep, threads])
subdir('scatter')
subdir('boundary')
subdir('line')
