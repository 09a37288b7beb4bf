suites += {
  'geometry': {
    'sources': files('index_test.cpp', 'segment_test.cpp', 'turned_box_test.cpp'),
    'dependencies': [geometry_dep],
  },
}
