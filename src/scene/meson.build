scene_module = static_library(
  'scene',
  'path.cpp',
  'scene.cpp',
  dependencies: [style_dep, text_dep],
  kwargs: module_defaults,
)
scene_dep = declare_dependency(link_with: scene_module, dependencies: [style_dep, text_dep])
