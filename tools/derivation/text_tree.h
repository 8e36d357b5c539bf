/* A derivation as inference bars, for a terminal. */
#pragma once

#include "tools/derivation/derivation.h"
#include "tools/derivation/pen.h"
#include "tools/derivation/sink.h"

void text_tree_write(const Derivation *derivation, Style style, size_t width, Sink *sink);
