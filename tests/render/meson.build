benchmarks += {
  'render': {'sources': files('../bench/render_bench.cpp'), 'dependencies': [render_dep]},
}
