# Linked to the shared libraries, so it also proves that each public name is exported.
suites += {'compat': {'sources': files('api_test.cpp', 'enums_test.cpp'), 'dependencies': [legible_dep, cairo]}}
scripts += {'compat-programs': files('programs_test.py')}
suites += {'compat-write': {'sources': files('write_chart_test.cpp'), 'dependencies': [legible_dep]}}
suites += {'compat-crowds': {'sources': files('crowds_test.cpp'), 'dependencies': [legible_dep]}}
suites += {'compat-relax': {'sources': files('relax_test.cpp'), 'dependencies': [legible_dep]}}
suites += {'compat-reading': {'sources': files('reading_test.cpp'), 'dependencies': [legible_dep]}}
scripts += {'compat-reading-flags': files('reading_test.py')}
suites += {'compat-transform': {'sources': files('transform_test.cpp'), 'dependencies': [legible_dep]}}
scripts += {'compat-transform-flags': files('transform_test.py')}
