suites += {
  'json': {'sources': files('json_test.cpp'), 'dependencies': [json_dep]},
}
