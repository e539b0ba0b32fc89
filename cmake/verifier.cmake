# The trusted base, as two libraries with one header:
#   certidraw::core      verifier/core: all that a verdict on a drawing trusts
#   certidraw::verifier  that and verifier/optimality, which alone needs CaDiCaL
certidraw_find_core_libraries()
set(verifier_roots verifier verifier/core verifier/api)
list(TRANSFORM verifier_roots REPLACE .+ "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/\\0>")
set(core_libraries deps::gmp deps::mpfi fmt::fmt Threads::Threads)

# certidraw_verifier_part(TARGET KIND SOURCE...)
function(certidraw_verifier_part target kind)
  add_library(${target} ${kind} ${ARGN})
  target_include_directories(${target} PUBLIC ${verifier_roots})
  target_link_libraries(${target} PUBLIC ${core_libraries})
endfunction()

# The sources that include CGAL have a folder and a target of their own, for the flags that CGAL needs.
certidraw_sources(cgal_sources verifier/core/engines/cgal)
certidraw_verifier_part(certidraw_cgal_objects OBJECT ${cgal_sources})
certidraw_use_cgal(certidraw_cgal_objects)

certidraw_sources(core_sources verifier/core verifier/api)
list(REMOVE_ITEM core_sources ${cgal_sources})
certidraw_verifier_part(certidraw_core_objects OBJECT ${core_sources})
certidraw_unite(certidraw_core_objects ${core_sources})
set(core_objects $<TARGET_OBJECTS:certidraw_core_objects> $<TARGET_OBJECTS:certidraw_cgal_objects>)

certidraw_verifier_part(certidraw_core STATIC ${core_objects} verifier/core_only/registry.cpp)
certidraw_interface(core core verifier/api)
if(CERTIDRAW_CORE_ONLY)
  return()
endif()

certidraw_find_verifier_libraries()
certidraw_sources(optimality_sources verifier/optimality)
certidraw_verifier_part(certidraw_verifier STATIC ${core_objects} ${optimality_sources})
certidraw_unite(certidraw_verifier ${optimality_sources})
target_link_libraries(certidraw_verifier PUBLIC deps::cadical)
certidraw_interface(verifier verifier verifier/api)
