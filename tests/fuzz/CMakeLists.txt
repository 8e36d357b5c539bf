pmc_fuzz_tests()
target_link_libraries(settings_fuzz pmc-oracle-library)
