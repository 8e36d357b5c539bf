/* What is made and freed, or bound and unbound, while hidden is never told. The writes to a block
 * are told together. */
#include "tools/derivation/stream/backlog.h"

#include <stdlib.h>
#include <string.h>

enum { FEW_WORDS = 8 };

typedef struct Debt {
    uint64_t block;
    bool is_new, is_setup;
    size_t begin, end; /* of the bytes written */
    const char **keys; /* that were put or removed */
    size_t key_count;
    UT_hash_handle hh;
} Debt;

static Debt *find_debt(const Backlog *backlog, uint64_t block) {
    Debt *debt;
    HASH_FIND(hh, backlog->debts, &block, sizeof block, debt);
    return debt;
}

static Debt *owe(Backlog *backlog, uint64_t block, const Event *event) {
    Debt *debt = find_debt(backlog, block);
    if (!debt) {
        debt = malloc(sizeof *debt);
        if (!debt) arena_exhausted(&backlog->state.arena);
        *debt = (Debt){block, .is_setup = true, .begin = SIZE_MAX};
        HASH_ADD(hh, backlog->debts, block, sizeof block, debt);
    }
    debt->is_setup &= event->is_setup;
    return debt;
}

static void hold_write(Debt *debt, const Writing *write) {
    if (write->offset < debt->begin) debt->begin = write->offset;
    if (write->offset + write->size > debt->end) debt->end = write->offset + write->size;
}

static void hold_key(Backlog *backlog, Debt *debt, const char *key) {
    for (size_t i = 0; i < debt->key_count; i++)
        if (strcmp(debt->keys[i], key) == 0) return;
    const char **keys = realloc(debt->keys, (debt->key_count + 1) * sizeof *keys);
    if (!keys) arena_exhausted(&backlog->state.arena);
    keys[debt->key_count++] = key;
    debt->keys = keys;
}

static void free_debt(Debt *debt) {
    free(debt->keys);
    free(debt);
}

static void hold_free(Backlog *backlog, const Event *event) {
    Debt *debt = find_debt(backlog, event->freed.id);
    if (!debt || !debt->is_new) backlog->tell(backlog->context, event);
    if (!debt) return;
    HASH_DEL(backlog->debts, debt);
    free_debt(debt);
}

void backlog_hold(Backlog *backlog, const Event *event) {
    switch (event->kind) {
    case EVENT_MAKE: owe(backlog, event->make.block.id, event)->is_new = true; break;
    case EVENT_WRITE: hold_write(owe(backlog, event->write.block.id, event), &event->write); break;
    case EVENT_FREE: hold_free(backlog, event); break;
    case EVENT_PUT:
    case EVENT_REMOVE:
        hold_key(backlog, owe(backlog, event->put.block.id, event), event->put.mapping.key);
        break;
    case EVENT_SCOPE: backlog->has_untold_scope[event->binding.is_global] = true; break;
    case EVENT_BIND:
    case EVENT_CALL:
    case EVENT_PUSH:
        if (event->kind == EVENT_BIND && event->binding.is_global) {
            backlog_tell(backlog, event);
            return;
        }
        backlog->untold_marks++;
        break;
    default:
        if (backlog->untold_marks)
            backlog->untold_marks--;
        else
            backlog->tell(backlog->context, event);
        break;
    }
    state_apply(&backlog->state, event, NULL);
}

static void tell_write(Backlog *backlog, const Debt *debt, size_t offset, size_t size) {
    const Region *region = state_region(&backlog->state, debt->block);
    Arena arena = {0};
    Event event = {EVENT_WRITE, debt->is_setup,
                   .write = {region->made.block, offset, size, .bytes = region->bytes + offset}};
    Writing *write = &event.write;
    uint8_t *undefined = NULL;
    for (size_t i = 0; i < write->size; i++) {
        if (!region_is_undefined(region, write->offset + i)) continue;
        if (!undefined) write->undefined = undefined = arena_alloc(&arena, write->size);
        undefined[i] = 1;
    }
    if (write->size == WORD_BYTES) write->word = state_load(&backlog->state, region, write->offset);
    backlog->tell(backlog->context, &event);
    arena_free(&arena);
}

/* A few words are told one by one, so that they read as numbers and addresses. */
static void tell_writes(Backlog *backlog, const Debt *debt) {
    size_t size = debt->end - debt->begin;
    size_t piece = size % WORD_BYTES == 0 && size / WORD_BYTES <= FEW_WORDS ? WORD_BYTES : size;
    for (size_t at = debt->begin; at < debt->end; at += piece) tell_write(backlog, debt, at, piece);
}

static void tell_keys(Backlog *backlog, const Debt *debt) {
    const Region *region = state_region(&backlog->state, debt->block);
    for (size_t i = 0; i < debt->key_count; i++) {
        const Mapping *mapping = region_find(region, debt->keys[i]);
        Event event = {mapping ? EVENT_PUT : EVENT_REMOVE, debt->is_setup,
                       .put = {region->made.block, {.key = debt->keys[i]}}};
        if (mapping) event.put.mapping = *mapping;
        backlog->tell(backlog->context, &event);
    }
}

static void tell_making(Backlog *backlog, const Debt *debt) {
    const Region *region = state_region(&backlog->state, debt->block);
    Event event = {EVENT_MAKE, debt->is_setup, .make = region->made};
    event.make.mappings = region->mappings;
    event.make.mapping_count = region->mapping_count;
    backlog->tell(backlog->context, &event);
}

static void tell_scopes(Backlog *backlog) {
    for (size_t i = 0; i < COUNT_OF(backlog->has_untold_scope); i++) {
        if (backlog->has_untold_scope[i])
            backlog->tell(backlog->context,
                          &(Event){EVENT_SCOPE, true, .binding = backlog->state.scopes[i]});
        backlog->has_untold_scope[i] = false;
    }
}

static void forget_debts(Backlog *backlog) {
    Debt *debt = backlog->debts;
    HASH_CLEAR(hh, backlog->debts);
    while (debt) {
        Debt *next = debt->hh.next;
        free_debt(debt);
        debt = next;
    }
}

/* Every block comes first, since a write may point to any of them. */
static void settle(Backlog *backlog) {
    for (const Debt *debt = backlog->debts; debt; debt = debt->hh.next)
        if (debt->is_new) tell_making(backlog, debt);
    for (const Debt *debt = backlog->debts; debt; debt = debt->hh.next) {
        if (debt->end) tell_writes(backlog, debt);
        if (!debt->is_new) tell_keys(backlog, debt);
    }
    forget_debts(backlog);
    tell_scopes(backlog);
    const Marks *marks = state_marks(&backlog->state);
    for (; backlog->untold_marks; backlog->untold_marks--)
        backlog->tell(backlog->context, &marks->at[marks->count - backlog->untold_marks].event);
}

void backlog_tell(Backlog *backlog, const Event *event) {
    settle(backlog);
    state_apply(&backlog->state, event, NULL);
    backlog->tell(backlog->context, event);
}

void backlog_drop(Backlog *backlog) {
    forget_debts(backlog);
    backlog->untold_marks = 0;
}

void backlog_free(Backlog *backlog) {
    backlog_drop(backlog);
    state_free(&backlog->state);
}
