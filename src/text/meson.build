harfbuzz = dependency('harfbuzz', include_type: 'system')
text_libraries = [
  dependency('fontconfig', include_type: 'system'),
  dependency('fribidi', include_type: 'system'),
  dependency('libutf8proc', include_type: 'system'),
]
font_folder = declare_dependency(
  compile_args: '-DLEGIBLE_FONT_FOLDER="@0@"'.format(meson.project_source_root() / 'fonts'),
)

text_module = static_library(
  'text',
  'characters.cpp',
  'clusters.cpp',
  'coverage.cpp',
  'face.cpp',
  'font_choice.cpp',
  'font_file.cpp',
  'fontconfig.cpp',
  'fonts.cpp',
  'inter.cpp',
  'line.cpp',
  'line_breaks.cpp',
  'shaper.cpp',
  'system_fonts.cpp',
  'wrap.cpp',
  dependencies: [geometry_dep, support_dep, harfbuzz, text_libraries, font_folder, threads],
  kwargs: module_defaults,
)
text_dep = declare_dependency(
  link_with: text_module,
  dependencies: [geometry_dep, support_dep, harfbuzz, threads],
)
