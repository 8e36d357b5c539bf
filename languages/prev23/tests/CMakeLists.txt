pmc_program_tests(programs/*)
pmc_fuzz_tests()
