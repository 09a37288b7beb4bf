project(
  'legible', 'cpp',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['cpp_std=c++20', 'optimization=2', 'debug=false', 'warning_level=3'],
)

# Fused multiply-adds round differently, and a chart must be the same on every machine.
add_project_arguments('-ffp-contract=off', '-fno-math-errno', language: 'cpp')

public_headers = include_directories('include')

subdir('src')

engines = []
foreach name : ['scatter_dep', 'boundary_dep', 'line_dep', 'data_dep']
  engines += get_variable(name, [])
endforeach
legible_program = executable(
  'legible',
  'src/cli/main.cpp',
  include_directories: [public_headers, private_headers],
  dependencies: [cli_dep, engines],
  link_args: ['-no-pie', '-Wl,--unresolved-symbols=ignore-all'],
)

legible_server = executable(
  'legible-server',
  'src/server/main.cpp',
  include_directories: [public_headers, private_headers],
  dependencies: [server_dep, engines],
  link_args: ['-no-pie', '-Wl,--unresolved-symbols=ignore-all'],
)
legible_dep = declare_dependency(include_directories: public_headers, dependencies: [spec_dep, engines], link_args: ['-no-pie', '-Wl,--unresolved-symbols=ignore-all'])

if get_option('gallery') and get_option('cli')
  subdir('gallery')
endif
if get_option('tests')
  subdir('tests')
endif
