find_program(CHROMIUM NAMES chromium chromium-browser google-chrome)
if(NOT NODE)
  message(WARNING "node is missing, so the derivation's page is not among the tests")
  return()
endif()

set(names model)
if(CHROMIUM AND EXISTS ${PROJECT_SOURCE_DIR}/node_modules/playwright-core)
  list(APPEND names browser)
else()
  message(WARNING "Without chromium and npm ci, the derivation's page is not tested in a browser")
endif()

foreach(name ${names})
  add_test(NAME page/${name} COMMAND ${NODE} ${CMAKE_CURRENT_SOURCE_DIR}/${name}.test.js)
  set_tests_properties(page/${name} PROPERTIES
                       ENVIRONMENT "PMC_BUILD=${PROJECT_BINARY_DIR};CHROMIUM=${CHROMIUM}")
endforeach()
