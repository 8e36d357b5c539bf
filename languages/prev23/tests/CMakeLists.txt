pmc_program_tests(programs/*)
pmc_node_tests()
pmc_fuzz_tests()
