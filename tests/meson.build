doctest = dependency('doctest', include_type: 'system')
google_benchmark = dependency('benchmark', include_type: 'system')
python = find_program('python3')

test_headers = [public_headers, private_headers, include_directories('.')]
test_arguments = ['-DLEGIBLE_SOURCE_DIR="@0@"'.format(meson.project_source_root())]
harness = declare_dependency(
  link_with: static_library(
    'harness',
    'harness/main.cpp',
    dependencies: doctest,
    build_by_default: false,
    override_options: ['optimization=0'],
  ),
  dependencies: doctest,
)
snapshot_dep = declare_dependency(
  link_with: static_library(
    'snapshot',
    'harness/picture.cpp',
    'harness/snapshot.cpp',
    dependencies: [doctest, dependency('libpng', include_type: 'system')],
    include_directories: test_headers,
    cpp_args: test_arguments + ['-DLEGIBLE_BUILD_DIR="@0@"'.format(meson.project_build_root())],
    build_by_default: false,
  ),
)

# A folder adds 'name': {'sources': files(...), 'dependencies': [...]} to either of these.
suites = {}
benchmarks = {}
foreach folder : [
  'geometry', 'label', 'label/scatter', 'label/boundary', 'label/line', 'support', 'data', 'text',
  'render',
]
  subdir(folder)
endforeach

foreach name, suite : suites
  program = executable(
    name + '-test',
    suite['sources'],
    dependencies: [harness, suite['dependencies']],
    include_directories: test_headers,
    cpp_args: test_arguments + ['-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS'],
    override_options: ['optimization=' + suite.get('optimization', '0')],
    build_by_default: false,
  )
  test(name, program, timeout: 600)
endforeach

foreach name, suite : benchmarks
  program = executable(
    name + '-bench',
    suite['sources'],
    dependencies: [google_benchmark, suite['dependencies']],
    include_directories: test_headers,
    cpp_args: test_arguments,
    build_by_default: false,
  )
  benchmark(name, program, timeout: 1200)
endforeach
