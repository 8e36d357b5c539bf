/* Finds the case at which a switch starts, without trying each in turn. */
#pragma once

#include "parser/tree/tree.h"

typedef struct CaseTable {
    uint32_t otherwise; /* the index of `default`, or else the number of cases */
    /* Values that lie close together are looked up directly; others by bisection. */
    Word lowest;
    uint64_t direct_count;
    const uint32_t *direct;
    uint32_t sorted_count;
    const struct CaseEntry *sorted;
} CaseTable;

const CaseTable *case_table_build(Arena *arena, const Node *cswitch);
uint32_t case_table_search(const CaseTable *table, Word subject);

/* An index into the switch's items, or their number if no case applies. */
static inline uint32_t case_table_find(const CaseTable *table, Word subject) {
    uint64_t distance = (uint64_t)word_sub(subject, table->lowest);
    return distance < table->direct_count ? table->direct[distance]
                                          : case_table_search(table, subject);
}
