scripts += {'command': files('command_test.py'), 'batch': files('batch_test.py')}
scripts += {'command-transform': files('transform_test.py')}
