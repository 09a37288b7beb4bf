# Debian's doctest describes itself only to CMake, which a build should not need.
doctest = dependency('doctest', method: 'pkg-config', required: false, include_type: 'system')
if not doctest.found()
  meson.get_compiler('cpp').has_header('doctest/doctest.h', required: true)
  doctest = declare_dependency()
endif
google_benchmark = dependency('benchmark', include_type: 'system')
# The system's Python comes first, as it is the one that sees Debian's packages.
python = find_program('/usr/bin/python3', 'python3')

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
    'harness/describe.cpp',
    'harness/picture.cpp',
    'harness/snapshot.cpp',
    dependencies: [doctest, scene_dep, dependency('libpng', include_type: 'system')],
    include_directories: test_headers,
    cpp_args: test_arguments + ['-DLEGIBLE_BUILD_DIR="@0@"'.format(meson.project_build_root())],
    build_by_default: false,
  ),
)

# A folder adds 'name': {'sources': files(...), 'dependencies': [...]} to either of these.
suites = {}
benchmarks = {}
# Or 'name': files(...) to this, for a Python test of the programs or the project.
scripts = {}
foreach folder : [
  'geometry', 'label', 'label/scatter', 'label/boundary', 'label/line', 'support', 'data', 'text',
  'render', 'style', 'json', 'transform', 'scale', 'mark', 'placement', 'layout', 'snapshots',
  'spec', 'cli', 'server', 'project', 'install', 'fuzz', 'compat',
]
  subdir(folder)
endforeach

# Tests that are added to compat/ are listed here, since no file in it is ever edited.
suites += {
  'compat-data-and-labels': {
    'sources': files(
      'compat/color_test.cpp',
      'compat/crowds_test.cpp',
      'compat/lines_test.cpp',
      'compat/maps_test.cpp',
      'compat/reading_test.cpp',
      'compat/relax_test.cpp',
      'compat/stop_test.cpp',
      'compat/ticks_test.cpp',
      'compat/transform_test.cpp',
      'compat/write_chart_test.cpp',
    ),
    'dependencies': [legible_dep],
  },
}
scripts += {
  'compat-color-flags': files('compat/color_test.py'),
  'compat-crowds-flags': files('compat/crowds_test.py'),
  'compat-lines-flags': files('compat/lines_test.py'),
  'compat-reading-flags': files('compat/reading_test.py'),
  'compat-transform-flags': files('compat/transform_test.py'),
}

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

if get_option('cli') and get_option('server')
  script_environment = {
    'LEGIBLE': legible_program.full_path(),
    'LEGIBLE_SERVER': legible_server.full_path(),
    'LEGIBLE_SANITIZE': get_option('b_sanitize'),
    'PYTHONPATH': meson.current_source_dir() / 'harness',
  }
  foreach name, script : scripts
    test(
      name,
      python,
      args: script,
      env: script_environment,
      depends: [legible_program, legible_server],
      timeout: 900,
    )
  endforeach
endif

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
  if name == 'chart' and get_option('cli') and get_option('server')
    benchmark(
      'compare',
      python,
      args: [files('bench/compare.py'), program],
      env: script_environment,
      depends: [legible_program, legible_server],
      timeout: 1200,
    )
  endif
endforeach

# The scatter labeler again, held to one instruction set at a time.
if host_machine.cpu_family() == 'x86_64'
  variants = []
  foreach instruction_set : ['sse2', 'avx2']
    variants += executable(
      'variant-' + instruction_set,
      ['bench/scatter_bench.cpp', scatter_sources],
      dependencies: [google_benchmark, chart_label_dep],
      include_directories: test_headers,
      cpp_args: scatter_arguments + ['-DLEGIBLE_INSTRUCTION_SET="@0@"'.format(instruction_set)],
      build_by_default: false,
    )
  endforeach
  benchmark(
    'instruction-sets',
    python,
    args: [files('bench/instruction_sets.py'), variants],
    timeout: 1200,
  )
endif
