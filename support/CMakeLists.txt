pmc_layer(support)
