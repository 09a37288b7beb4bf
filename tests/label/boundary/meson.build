suites += {
  'boundary': {
    'sources': files(
      'brute_force.cpp',
      'errors_test.cpp',
      'faults.cpp',
      'sides_test.cpp',
      'slots_test.cpp',
    ),
    'dependencies': [boundary_dep],
    'optimization': '1',
  },
}
benchmarks += {
  'boundary': {'sources': files('../../bench/boundary_bench.cpp'), 'dependencies': [boundary_dep]},
}
