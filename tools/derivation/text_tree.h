/* A derivation as inference bars, for a terminal. */
#pragma once

#include "tools/derivation/derivation.h"
#include "tools/derivation/outlet.h"
#include "tools/derivation/pen.h"

void text_tree_write(const Derivation *derivation, Style style, size_t width, Outlet *outlet);
