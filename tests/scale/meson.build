suites += {
  'scale': {'sources': files('format_test.cpp', 'ticks_test.cpp'), 'dependencies': [scale_dep]},
}
