# Linked to the shared libraries, so it also proves that each public name is exported.
suites += {'compat': {'sources': files('api_test.cpp', 'enums_test.cpp'), 'dependencies': [legible_dep, cairo]}}
scripts += {'compat-programs': files('programs_test.py')}

suites += {
  'compat-data-and-labels': {
    'sources': files(
      'crowds_test.cpp',
      'reading_test.cpp',
      'relax_test.cpp',
      'transform_test.cpp',
      'write_chart_test.cpp',
    ),
    'dependencies': [legible_dep],
  },
}
scripts += {
  'compat-crowds-flags': files('crowds_test.py'),
  'compat-reading-flags': files('reading_test.py'),
  'compat-transform-flags': files('transform_test.py'),
}
