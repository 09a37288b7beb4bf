# The examples find this folder's publish.hpp, in place of the gallery's.
all_examples = custom_target(
  output: 'example-all.cpp',
  command: [python, files('gallery.py'), '@OUTPUT@', meson.project_source_root() / 'gallery/examples'],
  depend_files: meson.project_source_root() / 'gallery/meson.build',
  build_by_default: false,
)
examples_dep = declare_dependency(
  link_with: static_library(
    'example-all',
    all_examples,
    include_directories: test_headers,
    build_by_default: false,
    override_options: ['optimization=0'],
  ),
)
suites += {
  'snapshots': {
    'sources': files('snapshot_test.cpp'),
    'dependencies': [examples_dep, spec_dep, snapshot_dep],
  },
}
