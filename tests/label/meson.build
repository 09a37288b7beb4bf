suites += {'label': {'sources': files('stack_test.cpp'), 'dependencies': [label_dep]}}
