# Each folder is a static library of its own, so that its tests link without the rest.
private_headers = include_directories('.')
strict_warnings = [
  '-Wconversion', '-Wsign-conversion', '-Wshadow', '-Wold-style-cast', '-Wnon-virtual-dtor',
  '-Woverloaded-virtual', '-Wformat=2', '-Wimplicit-fallthrough',
]
module_defaults = {
  'include_directories': [public_headers, private_headers],
  'cpp_args': strict_warnings,
  'gnu_symbol_visibility': 'inlineshidden',
  'pic': true,
}

version_argument = ['-DLEGIBLE_VERSION="@0@"'.format(meson.project_version())]

fmt = dependency('fmt', include_type: 'system')
threads = dependency('threads')

subdir('geometry')
subdir('label')
subdir('support')
subdir('json')
subdir('data')
subdir('style')
subdir('text')
subdir('scene')
subdir('render')
subdir('transform')
subdir('scale')
subdir('mark')
subdir('placement')
subdir('layout')
subdir('figure')
subdir('spec')

if get_option('cli') or get_option('server')
  cli11 = dependency('CLI11', include_type: 'system')
  subdir('program')
endif
if get_option('cli')
  subdir('cli')
endif
if get_option('server')
  subdir('server')
endif
