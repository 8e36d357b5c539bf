# The project's Markdown, held to what the programs do. Each NAME.test.js is one test.
find_program(NODE node)
if(NOT NODE)
  message(WARNING "node is missing, so the documentation is not tested")
  return()
endif()

file(GLOB scripts CONFIGURE_DEPENDS *.test.js)
foreach(script ${scripts})
  cmake_path(GET script STEM name)
  add_test(NAME docs/${name} COMMAND ${NODE} ${script})
  set_tests_properties(docs/${name} PROPERTIES ENVIRONMENT "PMC_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
