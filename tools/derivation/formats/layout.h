/* Fitting a derivation to a page: which premises stand side by side over their bar, and which are
 * cut out as named parts. The text tree and LaTeX both draw this. Sizes are in columns and
 * lines. */
#pragma once

#include "tools/derivation/formats/pen.h"
#include "tools/derivation/outlet.h"
#include "tools/derivation/stream/derivation.h"

enum { LAYOUT_GAP = 3 }; /* between the items of a row */

/* Text, already spelt for the medium. */
typedef struct {
    const char *text;
    size_t width;
} Phrase;

typedef struct Figure Figure;

/* Something over a bar: a premise, or else a note. */
typedef struct {
    Figure *premise;
    Phrase phrase; /* the note; for a premise, only the width that its name would take */
} Item;

typedef struct {
    const Item *items;
    uint32_t count;
    size_t width, height; /* the width leaves out what the last item overhangs */
    bool is_set_apart;    /* by a blank line, or the row above would read as its premises */
} Row;

struct Figure {
    const Inference *node;
    Phrase conclusion, label;
    LIST(Item) items;     /* the premises, then the notes */
    LIST(Row) rows;       /* from the top; each is centred over the bar */
    size_t width, height; /* the width is the bar's */
    size_t overhang;      /* how far the labels reach past the bar's right end */
    bool is_part;         /* drawn on its own, and named where it is a premise */
    Phrase name;
};

typedef LIST(const Figure *) Parts;

/* The parts, in the order of evaluation. The first is the root. */
Parts layout_derivation(Arena *arena, const Derivation *derivation, Style style, size_t width,
                        size_t height);
/* "D2, line 7:" */
void layout_write_heading(const Figure *part, Outlet *outlet);

static inline bool item_is_drawn(const Item *item) {
    return item->premise && !item->premise->is_part;
}

/* What stands for an item that is not drawn. */
static inline Phrase item_phrase(const Item *item) {
    return item->premise ? item->premise->name : item->phrase;
}
