microhttpd = dependency('libmicrohttpd', include_type: 'system')

server_module = static_library(
  'server',
  'connection.cpp',
  'daemon.cpp',
  'metrics.cpp',
  'render_request.cpp',
  'reply.cpp',
  'routes.cpp',
  'service.cpp',
  'settings.cpp',
  'worker_pool.cpp',
  dependencies: [program_dep, cli11, microhttpd],
  kwargs: module_defaults + {'cpp_args': strict_warnings + version_argument},
)
server_dep = declare_dependency(link_with: server_module, dependencies: [program_dep, microhttpd])
