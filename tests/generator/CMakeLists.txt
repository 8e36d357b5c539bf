# The generator and the suite, against the semantics and against naive-cc.
add_library(generator-helpers STATIC trial.c)
target_link_libraries(generator-helpers PUBLIC pmc-oracle-library unit-helpers)

pmc_test_files(tests *_test.c)
foreach(source ${tests})
  cmake_path(GET source STEM program)
  string(REGEX REPLACE "_test$" "" name ${program})
  add_executable(${program} ${source})
  target_link_libraries(${program} generator-helpers)
  add_test(NAME generator/${name} COMMAND ${program})
endforeach()

add_dependencies(faults_test naive-cc)
target_compile_definitions(faults_test PRIVATE NAIVE_CC="$<TARGET_FILE:naive-cc>")
