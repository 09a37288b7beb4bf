suites += {
  'geometry': {
    'sources': files(
      'antimeridian_test.cpp',
      'index_test.cpp',
      'segment_test.cpp',
      'turned_box_test.cpp',
    ),
    'dependencies': [geometry_dep],
  },
}
