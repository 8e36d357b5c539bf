# pmc-run --derive and --step, from outside. Each NAME.test.js is one test.
find_program(NODE node)
if(NOT NODE)
  message(WARNING "node is missing, so --derive and --step are not tested")
  return()
endif()

file(GLOB scripts CONFIGURE_DEPENDS *.test.js)
foreach(script ${scripts})
  cmake_path(GET script STEM name)
  add_test(NAME derivation/${name} COMMAND ${NODE} ${script})
  set_tests_properties(derivation/${name} PROPERTIES ENVIRONMENT "PMC_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
