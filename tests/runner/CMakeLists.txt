# Runs the programs of tests/programs and tests/cases.
add_executable(run-programs main.c expectations.c files.c launch.c verdict.c
               $<TARGET_OBJECTS:pmc-support>)
target_link_libraries(run-programs ${JANSSON})
set_target_properties(run-programs PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
