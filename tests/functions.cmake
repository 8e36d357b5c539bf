# What the suites use, so that no test can go missing in silence.

find_program(NODE node)

# Lists the files that match a pattern. There must be one.
function(pmc_test_files variable pattern)
  file(GLOB files CONFIGURE_DEPENDS ${pattern})
  if(NOT files)
    message(FATAL_ERROR "Nothing in ${CMAKE_CURRENT_SOURCE_DIR} matches ${pattern}")
  endif()
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Stands in for a test that needs a missing package. It is skipped, or fails if ctest has CI=true.
function(pmc_test_lacks name package)
  add_test(NAME ${name}
           COMMAND sh -c "echo 'missing: ${package}'; [ \"$CI\" = true ] && exit 1; exit 77")
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

# Makes a test of each NAME_test.c in the calling suite's folder, linked with LIBRARY and run at
# the top of the project. Its target is NAME_test, after an optional prefix.
function(pmc_cmocka_tests library)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME suite)
  pmc_test_files(sources *_test.c)
  foreach(source ${sources})
    cmake_path(GET source STEM stem)
    string(REGEX REPLACE "_test$" "" name ${stem})
    add_executable(${ARGN}${stem} ${source})
    target_link_libraries(${ARGN}${stem} ${library} ${CMOCKA})
    add_test(NAME ${suite}/${name} COMMAND ${ARGN}${stem} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endforeach()
endfunction()

# Makes a test of each NAME.test.js in the calling suite's folder. tests/needs.js gives the 77.
function(pmc_node_tests)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME suite)
  pmc_test_files(scripts *.test.js)
  foreach(script ${scripts})
    cmake_path(GET script STEM name)
    if(NODE)
      add_test(NAME ${suite}/${name} COMMAND ${NODE} ${script})
      set_tests_properties(${suite}/${name} PROPERTIES
                           ENVIRONMENT "PMC_BUILD=${PROJECT_BINARY_DIR}" SKIP_RETURN_CODE 77)
    else()
      pmc_test_lacks(${suite}/${name} nodejs)
    endif()
  endforeach()
endfunction()
