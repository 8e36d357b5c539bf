# What is installed, checked where it is built. tests/install/run does install it.

# docs/install.md runs this, as build/embed.
add_executable(embed ${PROJECT_SOURCE_DIR}/examples/embedding/embed.c)
add_dependencies(embed public-library)
target_link_libraries(embed ${PMC_PUBLIC_LIBRARY})
set_target_properties(embed PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

pmc_node_tests()
