pmc_program_tests(programs/*)
pmc_node_tests()
pmc_fuzz_tests()
pmc_cmocka_tests(pmc while_)
