/* The run of a machine, as a column of states with the transition that leads to each. The text tree
 * and LaTeX both draw this in place of a layout. */
#pragma once

#include "tools/derivation/formats/pen.h"
#include "tools/derivation/outlet.h"
#include "tools/derivation/stream/derivation.h"

static inline bool column_suits(const Derivation *derivation) {
    return derivation->nodes.count && side_is_state(derivation->nodes.at[0]->in);
}

/* Each line is at most `width` columns, and stands between `before` and `after`. */
void column_write(const Derivation *derivation, Style style, size_t width, const char *before,
                  const char *after, Outlet *outlet);
