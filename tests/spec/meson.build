suites += {
  'spec': {
    'sources': files(
      'chart_json_test.cpp',
      'exact_table_test.cpp',
      'round_trip_test.cpp',
      'write_chart_test.cpp',
    ),
    'dependencies': [random_charts],
  },
}
