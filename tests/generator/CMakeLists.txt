# The generator and the suite, against the semantics and against naive-cc.
add_library(generator-helpers STATIC trial.c)
target_link_libraries(generator-helpers PUBLIC pmc-oracle-library unit-helpers)

foreach(name features generator suite raised_flag faults)
  add_executable(${name}_test ${name}_test.c)
  target_link_libraries(${name}_test generator-helpers)
  add_test(NAME generator/${name} COMMAND ${name}_test)
endforeach()

add_dependencies(faults_test naive-cc)
target_compile_definitions(faults_test PRIVATE NAIVE_CC="$<TARGET_FILE:naive-cc>")
