scripts += {
  'compat-coverage': files('compat_test.py'),
  'includes': files('includes_test.py'),
  'manual': files('manual_test.py'),
}
