pmc_node_tests()
