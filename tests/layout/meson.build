random_charts = declare_dependency(
  link_with: static_library(
    'random-charts',
    'random_chart.cpp',
    dependencies: spec_dep,
    include_directories: test_headers,
    build_by_default: false,
    override_options: ['optimization=0'],
  ),
  dependencies: spec_dep,
)

suites += {
  'layout': {
    'sources': files(
      'axes_test.cpp',
      'bars_test.cpp',
      'callouts_test.cpp',
      'colors_test.cpp',
      'highlight_test.cpp',
      'labels_test.cpp',
      'large_test.cpp',
      'map_labels_test.cpp',
      'maps_test.cpp',
      'projections_test.cpp',
      'marks_test.cpp',
      'numbers_test.cpp',
      'promise_test.cpp',
      'sequences_test.cpp',
      'tasks_test.cpp',
      'ticks_test.cpp',
    ),
    'dependencies': [random_charts],
  },
  'data-stage': {'sources': files('data_stage_test.cpp'), 'dependencies': [spec_dep]},
  'layout-threads': {'sources': files('threads_test.cpp'), 'dependencies': [random_charts]},
}
benchmarks += {'chart': {'sources': files('../bench/chart_bench.cpp'), 'dependencies': [spec_dep]}}
