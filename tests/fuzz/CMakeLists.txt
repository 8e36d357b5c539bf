pmc_fuzz_tests()
