suites += {
  'line': {
    'sources': files('corners_test.cpp', 'problem_test.cpp', 'sliding_test.cpp'),
    'dependencies': [line_dep],
    'optimization': '1',
  },
}
benchmarks += {'line': {'sources': files('../../bench/line_bench.cpp'), 'dependencies': [line_dep]}}
