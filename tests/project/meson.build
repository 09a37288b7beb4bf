scripts += {'includes': files('includes_test.py'), 'manual': files('manual_test.py')}
