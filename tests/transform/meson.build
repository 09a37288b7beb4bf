suites += {
  'transform': {
    'sources': files(
      'class_breaks_test.cpp',
      'expression_test.cpp',
      'large_test.cpp',
      'statistics_test.cpp',
      'steps_test.cpp',
    ),
    'dependencies': [transform_dep, threads],
  },
}
benchmarks += {
  'transform': {'sources': files('../bench/transform_bench.cpp'), 'dependencies': [transform_dep]},
}
