# The project's Markdown, held to what the programs do. Each NAME.test.js is one test.
pmc_node_tests()
