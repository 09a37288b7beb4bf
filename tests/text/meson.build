suites += {
  'text': {
    'sources': files('fonts_test.cpp', 'shaper_test.cpp', 'wrap_test.cpp'),
    'dependencies': [text_dep, dependency('fontconfig', include_type: 'system')],
  },
  # A program of its own, in which nothing else has needed the machine's fonts.
  'latin': {'sources': files('latin_test.cpp'), 'dependencies': [text_dep]},
}
