/* A general rule as text: its premises, a bar with its name, and its conclusion. */
#pragma once

#include "eval/rule_table.h"
#include "support/text.h"

/* Each line starts with `indent` and ends with a newline. */
void rule_figure_put(Text *text, Rule rule, const char *indent);
