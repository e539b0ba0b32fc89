enable_testing()
add_library(test_main STATIC EXCLUDE_FROM_ALL ${CMAKE_CURRENT_LIST_DIR}/test_main.cpp)
add_custom_target(tests)
add_dependencies(tests certidraw)
if(TARGET python)
  add_dependencies(tests python)
endif()

# certidraw_tests(FOLDER LIBRARY...): a test program for each NAME_test.cpp below FOLDER.
function(certidraw_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    target_link_libraries(${name} PRIVATE ${ARGN} rapidcheck test_main)
    target_compile_definitions(${name} PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
    target_compile_options(${name} PRIVATE -O1)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    add_dependencies(tests ${name})
    # Tests run in the project's root, where they find corpora/.
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1;CERTIDRAW=${PROJECT_BINARY_DIR}/certidraw")
  endforeach()
endfunction()

certidraw_tests(verifier certidraw_verifier)
certidraw_tests(src certidraw_properties)
certidraw_tests(properties certidraw_properties)
certidraw_tests(fuzz certidraw_fuzz)

# The worked example of `check --checker`.
add_executable(boost_checker EXCLUDE_FROM_ALL docs/examples/boost_checker.cpp)
target_compile_options(boost_checker PRIVATE -O0)
add_dependencies(tests boost_checker)

# Tests that use the command as people do. Debian's networkx is for Debian's Python.
file(GLOB command_tests CONFIGURE_DEPENDS tests/*_test.py)
if(NOT TARGET python)
  list(FILTER command_tests EXCLUDE REGEX "/python_test\\.py$")
endif()
foreach(source ${command_tests})
  get_filename_component(name ${source} NAME_WE)
  add_test(NAME ${name} COMMAND /usr/bin/python3 -B ${source} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "CERTIDRAW=${PROJECT_BINARY_DIR}/certidraw;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests")
endforeach()
