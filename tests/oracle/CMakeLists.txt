# pmc-oracle: each NAME_test.c is a cmocka program, and each NAME.test.js drives the command.
pmc_cmocka_tests(pmc-oracle-library oracle_)

pmc_node_tests()
