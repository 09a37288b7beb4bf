suites += {
  'mark': {'sources': files('outline_test.cpp', 'statistics_test.cpp'), 'dependencies': [mark_dep]},
}
