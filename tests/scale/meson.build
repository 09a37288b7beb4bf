suites += {
  'scale': {'sources': files('categories_test.cpp', 'format_test.cpp', 'ticks_test.cpp'), 'dependencies': [scale_dep]},
  'projection': {'sources': files('projection_test.cpp'), 'dependencies': [scale_dep]},
}
