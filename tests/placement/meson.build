suites += {
  'placement': {
    'sources': files(
      'crowds_test.cpp',
      'key_test.cpp',
      'line_labels_test.cpp',
      'obstacles_test.cpp',
      'overflow_test.cpp',
      'series_labels_test.cpp',
      'timeline_test.cpp',
    ),
    'dependencies': [spec_dep],
  },
}
benchmarks += {
  'timeline': {'sources': files('../bench/timeline_bench.cpp'), 'dependencies': [legible_dep]},
}
