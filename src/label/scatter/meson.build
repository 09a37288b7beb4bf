scatter_sources = files(
  'automatic.cpp',
  'candidates/beside.cpp',
  'candidates/candidate_set.cpp',
  'candidates/leaders.cpp',
  'candidates/packing.cpp',
  'candidates/prune.cpp',
  'candidates/ray_set.cpp',
  'candidates/relaxed.cpp',
  'candidates/tier.cpp',
  'capacity.cpp',
  'greedy/greedy.cpp',
  'greedy/rounds.cpp',
  'model/box_tree.cpp',
  'model/cover_map.cpp',
  'model/obstacle_index.cpp',
  'moves/best_of.cpp',
  'moves/congestion.cpp',
  'moves/label_rows.cpp',
  'moves/move_finder.cpp',
  'moves/neighbours.cpp',
  'moves/solution.cpp',
  'paper/find_best_ray.cpp',
  'paper/free_rays.cpp',
  'paper/interval_set.cpp',
  'paper/method.cpp',
  'paper/octant.cpp',
  'paper/pre_intersect.cpp',
  'paper/relax_rest.cpp',
  'partition.cpp',
  'scatter.cpp',
  'search/chain.cpp',
  'search/finish.cpp',
  'search/negotiation.cpp',
  'search/search.cpp',
  'validate.cpp',
)
# Neither changes a result. The first lets the compiler vectorise loops that choose between floats.
# The second keeps g++ -O3 from unrolling a loop over sixteen lanes before it can be vectorised.
scatter_arguments = ['-fno-trapping-math']
if meson.get_compiler('cpp').get_id() == 'gcc'
  scatter_arguments += '--param=max-completely-peel-times=8'
endif
scatter_module = static_library(
  'scatter',
  scatter_sources,
  dependencies: [label_dep],
  kwargs: module_defaults + {'cpp_args': strict_warnings + scatter_arguments},
)
scatter_dep = declare_dependency(link_with: scatter_module, dependencies: [label_dep])
