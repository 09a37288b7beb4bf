suites += {
  'data': {
    'sources': files(
      'csv_test.cpp',
      'date_test.cpp',
      'encoding_test.cpp',
      'json_test.cpp',
      'large_json_test.cpp',
      'number_test.cpp',
      'publishers_test.cpp',
      'robustness_test.cpp',
      'stop_test.cpp',
      'table_test.cpp',
      'topojson_test.cpp',
      'workbook_test.cpp',
    ),
    'dependencies': [data_dep],
  },
}
benchmarks += {
  'data': {'sources': files('../bench/data_bench.cpp'), 'dependencies': [data_dep, spec_dep]},
}
