# certidraw-bench, and the peers that it times beside us.
add_library(cgal_peer OBJECT EXCLUDE_FROM_ALL bench/peer_cgal.cpp)
target_link_libraries(cgal_peer PRIVATE certidraw_verifier)
certidraw_use_cgal(cgal_peer)

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
list(REMOVE_ITEM bench_sources ${PROJECT_SOURCE_DIR}/bench/peer_cgal.cpp)
add_executable(certidraw-bench EXCLUDE_FROM_ALL ${bench_sources})
# By name, so that a build configured before the packages were installed still finds them.
target_link_libraries(certidraw-bench PRIVATE cgal_peer certidraw_properties benchmark geos_c)
add_dependencies(certidraw-bench certidraw)
set_source_files_properties(bench/peer_boost.cpp PROPERTIES
  COMPILE_DEFINITIONS NDEBUG COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
