suites += {'label': {'sources': files('column/stack_test.cpp'), 'dependencies': [label_dep]}}
