suites += {
  'scatter': {
    'sources': files(
      'control_test.cpp',
      'moves_test.cpp',
      'paper_test.cpp',
      'piles_test.cpp',
      'relax_test.cpp',
      'rules_test.cpp',
      'scatter_test.cpp',
      'sweep_test.cpp',
      'thin_test.cpp',
      'tree_test.cpp',
    ),
    'dependencies': [scatter_dep, chart_label_dep],
  },
}
benchmarks += {
  'scatter': {'sources': files('../../bench/scatter_bench.cpp'), 'dependencies': [scatter_dep, chart_label_dep]},
}
