cmake_minimum_required(VERSION 3.21)
project(certidraw VERSION 0.2.0 LANGUAGES CXX
  DESCRIPTION "Draws sparse graphs with proven guarantees, and certifies drawings exactly")

option(CERTIDRAW_WERROR "Treat compiler warnings as errors" OFF)
option(CERTIDRAW_FUZZ "Build with libFuzzer, ASan and UBSan (needs clang)" OFF)
option(CERTIDRAW_VERIFIER_ONLY "Build certidraw::verifier alone, which needs fewer libraries" OFF)
option(CERTIDRAW_CORE_ONLY "Build certidraw::core alone, which needs no SAT solver either" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
endif()

# The Python module links the same objects as the command. The second flag keeps calls direct and inlinable.
add_compile_options(-fPIC -fno-semantic-interposition)
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # In GCC 12 this misfires on "literal" + std::string.
  add_compile_options(-Wno-restrict)
  # This takes a source file in a unit of several for a header.
  add_compile_options(-Wno-subobject-linkage)
  # Such a unit would use up the default budget, and leave even std::string's accessors as calls.
  add_compile_options(--param=inline-unit-growth=150)
endif()
if(CERTIDRAW_WERROR)
  add_compile_options(-Werror)
endif()
if(CERTIDRAW_FUZZ)
  # CGAL's arrangements cast their records to handle types by design, which the vptr check forbids.
  add_compile_options(-fsanitize=fuzzer-no-link,address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

# Since fmt 12, <fmt/core.h> declares fmt::format only on request.
add_compile_definitions(FMT_DEPRECATED_HEAVY_CORE)

include(cmake/libraries.cmake)
include(cmake/layers.cmake)

# A layer sees the headers and symbols of the layers that it names, and no others.
include(cmake/verifier.cmake)
if(CERTIDRAW_VERIFIER_ONLY OR CERTIDRAW_CORE_ONLY)
  return()
endif()

certidraw_find_drawer_libraries()
find_path(EIGEN_HEADERS eigen3/Eigen/SparseCholesky REQUIRED)
certidraw_layer(src certidraw_verifier Threads::Threads deps::planarity deps::utf8proc deps::cgraph deps::cairo deps::zlib pugixml Iconv::Iconv)
target_include_directories(certidraw_src SYSTEM PRIVATE ${EIGEN_HEADERS})
certidraw_interface(certidraw src src/api certidraw::verifier)

certidraw_find_testing_libraries()
certidraw_layer(properties certidraw_src deps::nauty Threads::Threads)
certidraw_interface(testing properties properties/api certidraw::certidraw)
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

include(cmake/python.cmake)
if(SKBUILD)
  return()
endif()

find_package(rapidcheck REQUIRED)
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(certidraw ${cli_sources})
target_link_libraries(certidraw PRIVATE certidraw_properties)
certidraw_unite(certidraw ${cli_sources})
# Parsing arguments takes no time, and optimising CLI11 takes much.
set_source_files_properties(cli/main.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O0 COMPILE_DEFINITIONS CERTIDRAW_VERSION="${PROJECT_VERSION}")

certidraw_layer(fuzz certidraw_properties)
set_target_properties(certidraw_fuzz PROPERTIES EXCLUDE_FROM_ALL ON)
if(CERTIDRAW_FUZZ)
  # Tracing comparisons helps the readers find their keywords. In arithmetic it only costs time.
  foreach(target certidraw_core_objects certidraw_cgal_objects certidraw_verifier certidraw_properties certidraw_fuzz)
    target_compile_options(${target} PRIVATE -fno-sanitize-coverage=trace-cmp)
  endforeach()
  add_executable(certidraw-fuzz fuzz/fuzzer_main.cpp)
  target_link_libraries(certidraw-fuzz PRIVATE certidraw_fuzz -fsanitize=fuzzer)
endif()
add_executable(certidraw-corpus EXCLUDE_FROM_ALL fuzz/corpus_main.cpp)
target_link_libraries(certidraw-corpus PRIVATE certidraw_fuzz)

include(cmake/tests.cmake)
include(cmake/package.cmake)

include(cmake/bench.cmake)
