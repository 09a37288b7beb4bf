suites += {
  'geometry': {
    'sources': files('antimeridian_test.cpp', 'index_test.cpp', 'segment_test.cpp'),
    'dependencies': [geometry_dep],
  },
}
