project(
  'legible', 'cpp',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['cpp_std=c++20', 'optimization=2', 'debug=false', 'warning_level=3'],
)

# Fused multiply-adds round differently, and a chart must be the same on every machine.
add_project_arguments('-ffp-contract=off', '-fno-math-errno', language: 'cpp')

public_headers = include_directories('include')

subdir('src')

library_defaults = {'version': meson.project_version(), 'install': true}
version_script = '-Wl,--version-script=' + meson.current_source_dir()

label_objects = []
foreach module : [geometry_module, label_module, scatter_module, boundary_module, line_module]
  label_objects += module.extract_all_objects(recursive: false)
endforeach
label_library = both_libraries(
  'legible-label',
  objects: label_objects,
  dependencies: threads,
  link_args: version_script / 'src/label/exports.map',
  link_depends: 'src/label/exports.map',
  kwargs: library_defaults,
)

# legible-label does not export its geometry, stacking and vetoed corners, so legible has them too.
chart_objects = []
foreach module : [
  geometry_module, label_module, support_module, json_module, data_module, style_module,
  text_module, scale_module, scene_module, mark_module, layout_module, render_module,
  figure_module, spec_module, line_module, chart_label_module, transform_module, placement_module,
]
  chart_objects += module.extract_all_objects(recursive: false)
endforeach
system_libraries = [fmt, threads, harfbuzz, sqlite] + json_libraries + data_libraries
system_libraries += text_libraries + render_libraries
chart_library = both_libraries(
  'legible',
  objects: chart_objects,
  link_with: label_library,
  dependencies: system_libraries,
  link_args: version_script / 'src/exports.map',
  link_depends: 'src/exports.map',
  kwargs: library_defaults,
)

legible_label_dep = declare_dependency(
  include_directories: public_headers,
  link_with: label_library,
)
legible_dep = declare_dependency(
  include_directories: public_headers,
  link_with: [chart_library, label_library],
)
meson.override_dependency('legible-label', legible_label_dep)
meson.override_dependency('legible', legible_dep)

install_subdir('include/legible', install_dir: get_option('includedir'))
licences = get_option('datadir') / 'doc/legible'
install_data('LICENSE', install_dir: licences)
install_data('fonts/LICENSE.txt', rename: 'LICENSE-Inter', install_dir: licences)
install_data('docs/chart.schema.json')

pkgconfig = import('pkgconfig')
pkgconfig.generate(label_library, description: 'Scatter, boundary and line labelers')
pkgconfig.generate(
  chart_library,
  description: 'Charts whose labels place themselves',
  requires: label_library,
)

# The programs hold the library's code themselves, which makes them start sooner.
program_defaults = {
  'include_directories': [public_headers, private_headers],
  'cpp_args': strict_warnings,
  'install': true,
}
if get_option('cli')
  legible_program = executable(
    'legible',
    'src/cli/main.cpp',
    dependencies: cli_dep,
    kwargs: program_defaults,
  )
  install_man('docs/man/legible.1')
endif
if get_option('server')
  legible_server = executable(
    'legible-server',
    'src/server/main.cpp',
    dependencies: server_dep,
    kwargs: program_defaults,
  )
  install_man('docs/man/legible-server.1')
endif

# As a subproject, legible brings neither of these, nor what they need.
if not meson.is_subproject()
  if get_option('gallery') and get_option('cli')
    subdir('gallery')
  endif
  if get_option('tests')
    subdir('tests')
  endif
endif
