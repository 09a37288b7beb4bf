suites += {
  'style': {'sources': files('color_test.cpp', 'palette_test.cpp'), 'dependencies': [style_dep]},
}
