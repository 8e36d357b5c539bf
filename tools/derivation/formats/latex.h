/* A derivation in LaTeX. */
#pragma once

#include "tools/derivation/formats/pen.h"
#include "tools/derivation/outlet.h"
#include "tools/derivation/stream/derivation.h"

/* So many typewriter characters fill a line of the document, and of an article. */
enum { LATEX_DOCUMENT_WIDTH = 112, LATEX_FRAGMENT_WIDTH = 90 };

/* A document of slides, or a fragment for the body of any document. */
void latex_write(const Derivation *derivation, Style style, size_t width, bool is_fragment,
                 Outlet *outlet);
