suites += {
  'render': {
    'sources': files(
      'browser_test.cpp',
      'decode_image_test.cpp',
      'deflate_test.cpp',
      'dense_test.cpp',
      'draw_test.cpp',
      'paint_test.cpp',
      'pdf_test.cpp',
      'png_test.cpp',
      'scene_test.cpp',
      'svg_test.cpp',
    ),
    'dependencies': [render_dep, snapshot_dep, cairo, dependency('libjpeg', include_type: 'system')],
  },
  'render-threads': {'sources': files('threads_test.cpp'), 'dependencies': [render_dep]},
}
benchmarks += {
  'render': {'sources': files('../bench/render_bench.cpp'), 'dependencies': [render_dep]},
}
