# Linked to the shared libraries, so it also proves that each public name is exported.
suites += {'compat': {'sources': files('api_test.cpp', 'enums_test.cpp'), 'dependencies': [legible_dep, cairo]}}
scripts += {'compat-programs': files('programs_test.py')}
