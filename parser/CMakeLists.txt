pmc_layer(parser)
