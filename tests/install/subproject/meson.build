project('example', 'cpp', default_options: ['cpp_std=c++20'])

legible = dependency('legible', default_options: ['cli=false', 'server=false'])
executable('example', 'example.cpp', dependencies: legible)
