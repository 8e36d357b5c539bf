# The derivation's page: its model under Node, and the whole of it in a browser.
pmc_node_tests()
