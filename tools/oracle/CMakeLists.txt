file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.c)
add_library(pmc-oracle-library STATIC ${sources})
target_link_libraries(pmc-oracle-library PUBLIC pmc-common m)

add_executable(pmc-oracle main.c)
set_target_properties(pmc-oracle PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(pmc-oracle pmc-oracle-library)
