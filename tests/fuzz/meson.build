suites += {'fuzz': {'sources': files('replay_test.cpp', 'targets.cpp'), 'dependencies': [spec_dep]}}

# Only `./run fuzz` builds this, with clang.
executable(
  'fuzzer',
  'fuzzer.cpp',
  'targets.cpp',
  dependencies: spec_dep,
  include_directories: test_headers,
  link_args: '-fsanitize=fuzzer',
  build_by_default: false,
)
