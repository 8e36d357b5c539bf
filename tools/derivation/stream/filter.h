/* Cutting a derivation down as it is made. What is left is a derivation again: a node that is
 * shown stands under the nearest shown node around it, and the root is always shown. */
#pragma once

#include "tools/derivation/stream/backlog.h"

/* A zeroed one selects everything. */
typedef struct {
    const char *function;           /* only the terms in this function */
    uint64_t first_line, last_line; /* only the terms that start on these lines of the main file */
    uint64_t depth;                 /* only so many levels; a loop or a block is one */
    uint64_t turns;                 /* only so many turns of each loop */
    bool statements_only;
    bool hides_flags; /* nothing that starts from an abrupt side */
} Selection;

bool selection_is_everything(const Selection *selection);

typedef struct {
    Selection selection;
    Backlog backlog;
    Arena arena;
    const SourceFile *main_file;
    LIST(struct Strand) threads;
    uint32_t thread;
    Opening hidden_state; /* the latest of a machine, with its side in `room` */
    void *room;
    size_t room_size;
} Filter;

void filter_init(Filter *filter, Selection selection, void (*tell)(void *, const Event *),
                 void *context);
void filter_add(Filter *filter, const Event *event);
void filter_free(Filter *filter);
