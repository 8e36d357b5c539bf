find_program(NODE node)

# Makes a test of each NAME.test.js in the calling suite's folder.
function(pmc_node_tests)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME suite)
  if(NOT NODE)
    message(WARNING "node is missing, so tests/${suite}/*.test.js are not among the tests")
    return()
  endif()
  file(GLOB scripts CONFIGURE_DEPENDS *.test.js)
  foreach(script ${scripts})
    cmake_path(GET script STEM name)
    add_test(NAME ${suite}/${name} COMMAND ${NODE} ${script})
    set_tests_properties(${suite}/${name} PROPERTIES ENVIRONMENT "PMC_BUILD=${PROJECT_BINARY_DIR}")
  endforeach()
endfunction()

# Each folder here with a CMakeLists.txt is one suite.
file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
