# Runs the programs of tests/programs and tests/cases.
add_executable(run-programs main.c expectations.c files.c launch.c verdict.c)
target_link_libraries(run-programs pmc ${JANSSON})
set_target_properties(run-programs PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Each program in failing/ has one wrong expectation. Eleven fail in all three builds, two in one.
add_test(NAME runner
         COMMAND run-programs $<TARGET_FILE:pmc-run> ${CMAKE_CURRENT_SOURCE_DIR}/failing)
set_tests_properties(runner PROPERTIES PASS_REGULAR_EXPRESSION "13 programs, 35 failed runs")
