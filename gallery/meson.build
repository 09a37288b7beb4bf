example_programs = []
foreach name : [
  'airports',
  'anatomy',
  'anomalies',
  'beaks',
  'bubbles',
  'climate',
  'clusters',
  'electricity-area',
  'electricity-bars',
  'flippers',
  'health-and-wealth',
  'industries',
  'life-by-region',
  'monarchs',
  'penguin-mass',
  'penguins',
  'population',
  'unemployment-heatmap',
  'volcano',
  'warming',
  'waterfall',
  'weather',
]
  example_programs += executable(
    'example-' + name,
    'examples' / name + '.cpp',
    dependencies: legible_dep,
    override_options: ['optimization=0'],
    build_by_default: false,
  )
endforeach

run_target(
  'render-gallery',
  command: [find_program('python3'), files('build.py'), meson.current_build_dir(), legible_program, example_programs],
)
