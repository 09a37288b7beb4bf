suites += {
  'mark': {'sources': files('outline_test.cpp', 'statistics_test.cpp'), 'dependencies': [mark_dep]},
  'timeline': {
    'sources': files('line_labels_test.cpp', 'timeline_test.cpp'),
    'dependencies': [spec_dep],
  },
}
benchmarks += {
  'timeline': {'sources': files('../bench/timeline_bench.cpp'), 'dependencies': [legible_dep]},
}
