suites += {
  'label': {
    'sources': files(
      'along_test.cpp',
      'column/column_test.cpp',
      'column/stack_test.cpp',
      'interior_test.cpp',
      'nearby_test.cpp',
      'radial_test.cpp',
      'stagger_test.cpp',
      'timeline_test.cpp',
    ),
    'dependencies': [chart_label_dep],
  },
}
