# The generator and the suite, against the semantics and against naive-cc.
add_library(generator-helpers STATIC trial.c)
target_link_libraries(generator-helpers PUBLIC pmc-oracle-library unit-helpers)

pmc_cmocka_tests(generator-helpers)

add_dependencies(faults_test naive-cc)
target_compile_definitions(faults_test PRIVATE NAIVE_CC="$<TARGET_FILE:naive-cc>")
