# naive-cc, the compiler that the oracle is tested on. It links nothing of eval/ or runtime/.
file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(naive-cc ${sources} ${PROJECT_SOURCE_DIR}/semantics/program.c)
target_link_libraries(naive-cc pmc-parser pmc-lexer pmc-support)
set_target_properties(naive-cc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
