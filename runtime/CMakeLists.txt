pmc_layer(runtime)
