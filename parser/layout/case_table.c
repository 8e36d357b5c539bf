#include "parser/layout/case_table.h"

#include <stdlib.h>

typedef struct CaseEntry {
    Word value;
    uint32_t index;
} CaseEntry;

/* A direct table may have this many entries for each case. */
enum { DIRECT_SPREAD = 32 };

static int compare(const void *left, const void *right) {
    Word a = ((const CaseEntry *)left)->value;
    Word b = ((const CaseEntry *)right)->value;
    return (a > b) - (a < b);
}

static void make_direct(Arena *arena, CaseTable *table) {
    table->lowest = table->sorted[0].value;
    uint64_t range =
        (uint64_t)word_sub(table->sorted[table->sorted_count - 1].value, table->lowest);
    if (range >= (uint64_t)table->sorted_count * DIRECT_SPREAD) return;

    uint32_t *direct = ARENA_ARRAY(arena, uint32_t, range + 1);
    for (uint64_t i = 0; i <= range; i++) direct[i] = table->otherwise;
    for (uint32_t i = 0; i < table->sorted_count; i++)
        direct[table->sorted[i].value - table->lowest] = table->sorted[i].index;
    table->direct = direct;
    table->direct_count = range + 1;
}

const CaseTable *case_table_build(Arena *arena, const Node *cswitch) {
    CaseTable *table = ARENA_NEW(arena, CaseTable);
    CaseEntry *sorted = ARENA_ARRAY(arena, CaseEntry, cswitch->items.count);
    table->otherwise = cswitch->items.count;
    for (uint32_t i = 0; i < cswitch->items.count; i++) {
        const Node *item = cswitch->items.at[i];
        if (item->operand)
            sorted[table->sorted_count++] = (CaseEntry){item->value, i};
        else
            table->otherwise = i;
    }
    qsort(sorted, table->sorted_count, sizeof *sorted, compare);
    table->sorted = sorted;
    if (table->sorted_count) make_direct(arena, table);
    return table;
}

uint32_t case_table_search(const CaseTable *table, Word subject) {
    CaseEntry key = {.value = subject};
    const CaseEntry *found = bsearch(&key, table->sorted, table->sorted_count, sizeof key, compare);
    return found ? found->index : table->otherwise;
}
