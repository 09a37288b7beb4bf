suites += {
  'spec': {'sources': files('chart_json_test.cpp'), 'dependencies': [spec_dep]},
}
