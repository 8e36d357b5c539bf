/* What pmc-oracle says about itself. */
#pragma once

#include <stdio.h>

void help_print_usage(FILE *stream);
void help_print(FILE *stream);
