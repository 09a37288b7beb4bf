cairo = dependency('cairo', version: '>= 1.16', include_type: 'system')
render_libraries = [
  cairo,
  dependency('freetype2', include_type: 'system'),
  dependency('harfbuzz-subset', include_type: 'system'),
  dependency('libdeflate', include_type: 'system'),
  dependency('libjpeg', include_type: 'system'),
  dependency('libpng', include_type: 'system'),
]

render_module = static_library(
  'render',
  'cairo_device.cpp',
  'cairo_text.cpp',
  'contours.cpp',
  'decode_image.cpp',
  'decode_jpeg.cpp',
  'draw.cpp',
  'encode_png.cpp',
  'fit_image.cpp',
  'freetype.cpp',
  'glyph_masks.cpp',
  'glyph_shapes.cpp',
  'line_raster.cpp',
  'paint.cpp',
  'pdf.cpp',
  'png.cpp',
  'raster.cpp',
  'raster_device.cpp',
  'stamps.cpp',
  'svg.cpp',
  'svg_text.cpp',
  'words.cpp',
  dependencies: [scene_dep, render_libraries],
  kwargs: module_defaults,
)
render_dep = declare_dependency(link_with: render_module, dependencies: [scene_dep])
