pmc_program_tests(*)
