scripts += {'includes': files('includes_test.py')}
