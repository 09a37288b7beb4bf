suites += {
  'json': {'sources': files('json_test.cpp', 'packed_test.cpp'), 'dependencies': [json_dep]},
}
