# It makes builds of its own, which a sanitizer in this one would not change.
if get_option('b_sanitize') == 'none'
  scripts += {'install': files('install_test.py')}
endif
