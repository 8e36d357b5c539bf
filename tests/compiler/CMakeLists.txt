# naive-cc, the compiler that the oracle is tested on. It includes nothing of eval/ or runtime/.
file(GLOB sources CONFIGURE_DEPENDS *.c ${PROJECT_SOURCE_DIR}/tools/oracle/pmc/control/*.c)
add_executable(naive-cc ${sources})
target_link_libraries(naive-cc pmc)
set_target_properties(naive-cc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
