suites += {
  'support': {
    'sources': files('files_test.cpp', 'messages_test.cpp', 'stop_test.cpp'),
    'dependencies': [support_dep],
  },
}
