file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(pmc-run ${sources})
set_target_properties(pmc-run PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(pmc-run pmc-derivation pmc-common)
