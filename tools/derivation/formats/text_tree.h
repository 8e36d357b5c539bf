/* A derivation as inference bars, for a terminal. */
#pragma once

#include "tools/derivation/formats/pen.h"
#include "tools/derivation/outlet.h"
#include "tools/derivation/stream/derivation.h"

void text_tree_write(const Derivation *derivation, Style style, size_t width, Outlet *outlet);
