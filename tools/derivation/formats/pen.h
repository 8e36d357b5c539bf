/* Writing one line for a medium. Callers write Unicode; the pen spells it for a terminal, in ASCII
 * or in LaTeX, so that whatever a program holds stays text, and it counts the columns. */
#pragma once

#include <stdint.h>

#include "semantics/calculus.h"

typedef enum { MEDIUM_UNICODE, MEDIUM_ASCII, MEDIUM_LATEX } Medium;

typedef struct {
    Medium medium;
    bool coloured;
    bool shows_forms; /* terms are in the paper's constructors, not as in the source */
    const Calculus *calculus;
} Style;

typedef enum { INK_FAINT, INK_RULE, INK_ABRUPT, INK_CHANGE, INK_OUTPUT, INK_FAILURE } Ink;

typedef struct {
    Style style;
    Text text;
    Text draft;   /* scratch space, for what is yet to be spelt */
    size_t width; /* in columns */
    size_t limit; /* what would pass this column is left out, and an ellipsis says so */
    bool is_cut;
} Pen;

Pen pen_new(Arena *arena, Style style);
/* Starts again, with no limit. */
void pen_clear(Pen *pen);
void pen_put(Pen *pen, const char *string);
void pen_printf(Pen *pen, const char *format, ...) PRINTF_LIKE(2, 3);
/* As pen_put, within so many columns. */
void pen_put_within(Pen *pen, const char *string, size_t columns);
/* Spaces, up to a column. */
void pen_move_to(Pen *pen, size_t column);
/* The paper's name for a rule; in ASCII, its id. */
void pen_put_rule(Pen *pen, const GeneralRule *rule);
/* What is written between these two has a colour. They do not nest. */
void pen_dip(Pen *pen, Ink ink);
void pen_wipe(Pen *pen);
/* The emptied draft. */
Text *pen_draft(Pen *pen);
