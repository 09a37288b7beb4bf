support_module = static_library(
  'support',
  'files.cpp',
  'large_buffer.cpp',
  'messages.cpp',
  'utf8.cpp',
  dependencies: [fmt],
  kwargs: module_defaults,
)
support_dep = declare_dependency(link_with: support_module, dependencies: [fmt])
