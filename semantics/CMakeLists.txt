pmc_layer(semantics)
