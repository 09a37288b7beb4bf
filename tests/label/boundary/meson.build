suites += {
  'boundary': {
    'sources': files(
      'brute_force.cpp',
      'budget_test.cpp',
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
  'boundary': {
    'sources': files('../../bench/boundary_bench.cpp', 'brute_force.cpp', 'faults.cpp'),
    'dependencies': [boundary_dep],
  },
}
