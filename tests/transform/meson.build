suites += {'transform': {'sources': files('statistics_test.cpp'), 'dependencies': [transform_dep]}}
