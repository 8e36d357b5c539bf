# pmc-oracle: each NAME_test.c is a cmocka program, and each NAME.test.js drives the command.
pmc_test_files(units *_test.c)
foreach(source ${units})
  cmake_path(GET source STEM program)
  string(REGEX REPLACE "_test$" "" name ${program})
  add_executable(oracle_${program} ${source})
  target_link_libraries(oracle_${program} pmc-oracle-library ${CMOCKA})
  add_test(NAME oracle/${name} COMMAND oracle_${program})
endforeach()

pmc_node_tests()
