# What pmc-run and pmc-oracle share, and the library has no use for.
file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(pmc-common STATIC ${sources})
target_link_libraries(pmc-common PUBLIC pmc ${JANSSON})
