suites += {'geometry': {'sources': files('index_test.cpp', 'segment_test.cpp'), 'dependencies': [geometry_dep]}}
