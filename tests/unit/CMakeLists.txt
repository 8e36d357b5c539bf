# Each NAME_test.c is a cmocka program. The other C files are helpers that they share.
pmc_test_files(tests *_test.c)
pmc_test_files(helpers *.c)
list(REMOVE_ITEM helpers ${tests})

add_library(unit-helpers STATIC ${helpers})
target_link_libraries(unit-helpers PUBLIC pmc ${CMOCKA})

foreach(source ${tests})
  cmake_path(GET source STEM program)
  string(REGEX REPLACE "_test$" "" name ${program})
  add_executable(${program} ${source})
  target_link_libraries(${program} unit-helpers)
  add_test(NAME unit/${name} COMMAND ${program} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
