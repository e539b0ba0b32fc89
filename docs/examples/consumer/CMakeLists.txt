cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(CERTIDRAW_URL)
  include(FetchContent)
  FetchContent_Declare(certidraw GIT_REPOSITORY ${CERTIDRAW_URL} GIT_TAG ${CERTIDRAW_TAG})
  FetchContent_MakeAvailable(certidraw)
else()
  find_package(certidraw 0.2 REQUIRED)
endif()
enable_testing()

add_executable(draw_wheel draw_wheel.cpp)
target_link_libraries(draw_wheel PRIVATE certidraw::certidraw)
add_test(NAME draw_wheel COMMAND draw_wheel)

add_executable(my_layout my_layout.cpp)
target_link_libraries(my_layout PRIVATE certidraw::verifier rapidcheck)
add_test(NAME my_layout COMMAND my_layout)
set_tests_properties(my_layout PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)

add_executable(core_only core_only.cpp)
target_link_libraries(core_only PRIVATE certidraw::core)
add_test(NAME core_only COMMAND core_only)

add_executable(find_fault find_fault.cpp)
target_link_libraries(find_fault PRIVATE certidraw::testing rapidcheck)
add_test(NAME find_fault COMMAND find_fault)
set_tests_properties(find_fault PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)

# libFuzzer comes with clang.
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  add_executable(fuzz_layout fuzz_layout.cpp)
  target_compile_options(fuzz_layout PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_layout PRIVATE certidraw::testing -fsanitize=fuzzer)
  add_test(NAME fuzz_layout COMMAND sh -c "./fuzz_layout -seed=1 -runs=100000")
  set_tests_properties(fuzz_layout PROPERTIES PASS_REGULAR_EXPRESSION "planar: fails \\(crossing")
endif()
