/* What the user asks to see, worked out in the state of the current step. */
#pragma once

#include "tools/derivation/stepper/stepper.h"

typedef struct {
    Stepper *stepper;
    State state;
    const char *rest; /* of what the user typed */
    bool has_failed;  /* and the user has been told why */
    /* Of the latest value, or NULL. An array or a record is given by its address. */
    const BlockType *type;
} Query;

/* The caller frees its state. */
void query_start(Query *query, Stepper *stepper, const char *text);
Value query_read(Query *query);
const char *query_take_word(Query *query);
void query_require_end(Query *query);
/* The live block that an address is inside of; else it fails. */
const Region *query_region_at(Query *query, Value address);
/* The live map that a value leads to, or NULL. */
const Region *query_map_of(const Query *query, Value value);
