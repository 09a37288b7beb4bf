suites += {'mark': {'sources': files('outline_test.cpp'), 'dependencies': [mark_dep]}}
