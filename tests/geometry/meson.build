suites += {'geometry': {'sources': files('segment_test.cpp'), 'dependencies': [geometry_dep]}}
