# The Python package: the target `python` leaves it in build/python. Without Python's headers and pybind11 there is
# no such target, and all else builds. Under scikit-build-core (pyproject.toml) the module is installed instead.
if(NOT SKBUILD AND NOT Python_EXECUTABLE AND EXISTS /usr/bin/python3)
  set(Python_EXECUTABLE /usr/bin/python3)
endif()
set(necessity QUIET)
if(SKBUILD)
  set(necessity REQUIRED)
endif()
find_package(Python 3.9 ${necessity} COMPONENTS Interpreter Development.Module)
if(Python_FOUND)
  find_package(pybind11 CONFIG ${necessity})
endif()
if(NOT pybind11_FOUND)
  return()
endif()

set(python_package ${PROJECT_BINARY_DIR}/python/certidraw)
certidraw_sources(binding_sources python/binding)
Python_add_library(certidraw_module MODULE WITH_SOABI ${binding_sources})
certidraw_unite(certidraw_module ${binding_sources})
set_target_properties(certidraw_module PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${python_package} CXX_VISIBILITY_PRESET hidden)
target_compile_definitions(certidraw_module PRIVATE CERTIDRAW_VERSION="${PROJECT_VERSION}")
target_link_libraries(certidraw_module PRIVATE certidraw_properties pybind11::headers)
# The module exports its entry point alone, so that its copies of static libraries meet no other module's.
target_link_options(certidraw_module PRIVATE LINKER:--exclude-libs,ALL)
if(SKBUILD)
  install(TARGETS certidraw_module LIBRARY DESTINATION certidraw COMPONENT python)
  return()
endif()

set_target_properties(certidraw_module PROPERTIES EXCLUDE_FROM_ALL ON)
add_custom_target(python
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/python/certidraw ${python_package}
  COMMENT "The Python package is in ${PROJECT_BINARY_DIR}/python")
add_dependencies(python certidraw_module)
