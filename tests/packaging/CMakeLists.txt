# What is installed, checked where it is built. tests/install/run does install it.

# docs/install.md runs this, as build/embed.
add_executable(embed ${PROJECT_SOURCE_DIR}/examples/embedding/embed.c)
add_dependencies(embed public-library)
target_link_libraries(embed ${PMC_PUBLIC_LIBRARY})
set_target_properties(embed PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

find_program(NODE node)
if(NOT NODE)
  message(WARNING "node is missing, so the manual pages, completion and library are not tested")
  return()
endif()

foreach(name options library)
  add_test(NAME packaging/${name} COMMAND ${NODE} ${CMAKE_CURRENT_SOURCE_DIR}/${name}.test.js)
  set_tests_properties(packaging/${name} PROPERTIES ENVIRONMENT "PMC_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
