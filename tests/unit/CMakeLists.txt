# Each NAME_test.c is a cmocka program. The other C files are helpers that they share.
pmc_test_files(helpers *.c)
list(FILTER helpers EXCLUDE REGEX "_test\\.c$")

add_library(unit-helpers STATIC ${helpers})
target_link_libraries(unit-helpers PUBLIC pmc ${CMOCKA})

pmc_cmocka_tests(unit-helpers)
