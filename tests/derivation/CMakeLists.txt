# pmc-run --derive and --step, from outside. Each NAME.test.js is one test.
pmc_node_tests()
