/* ρ, for the rules. Names were resolved before the run, so a variable is a slot. */
#pragma once

#include "eval/builds/seam.h"
#include "eval/machine/cells.h"

INLINE Outcome read_slot(const Machine *m, uint32_t slot) {
    return (Outcome){m->now.frame[slot], FLAG_NIL,
                     is_strict(m) ? m->now.frame_shadows[slot] : DEFINED};
}

INLINE void write_slot(Machine *m, uint32_t slot, Outcome word) {
    m->now.frame[slot] = word.v;
    if (is_strict(m)) m->now.frame_shadows[slot] = word.shadow;
}

INLINE Outcome read_global(const Machine *m, uint32_t slot) {
    return (Outcome){m->globals[slot], FLAG_NIL, is_strict(m) ? m->global_shadows[slot] : DEFINED};
}

INLINE void write_global(Machine *m, uint32_t slot, Outcome word) {
    m->globals[slot] = word.v;
    if (is_strict(m)) m->global_shadows[slot] = word.shadow;
}

/* ρ(x), for the name in `x`. */
INLINE Outcome address_of(const Machine *m, Phrase x) {
    const Symbol *symbol = x.node->symbol;
    switch (storage_of(x)) {
    case SYMBOL_LOCAL: return value(cell_address(m->now.frame, symbol));
    case SYMBOL_GLOBAL: return value(cell_address(m->globals, symbol));
    case SYMBOL_FUNCTION: return value(m->functions[symbol->index].address);
    default: return value(m->library_addresses[symbol->index]);
    }
}

/* μ⁶⁴(ρ(x)). A function's name stands for its address. */
INLINE Outcome read_variable(const Machine *m, Phrase x) {
    switch (storage_of(x)) {
    case SYMBOL_LOCAL: return read_slot(m, x.node->slot);
    case SYMBOL_GLOBAL: return read_global(m, x.node->slot);
    default: return address_of(m, x);
    }
}

/* μ⁶⁴[ρ(x) ↦ word] */
INLINE void write_variable(Machine *m, Phrase x, Outcome word) {
    if (storage_of(x) == SYMBOL_LOCAL)
        write_slot(m, x.node->slot, word);
    else
        write_global(m, x.node->slot, word);
    if (TRACED) trace_write_variable(m, x.node->symbol);
}

/* What a variable holds before it is set: 0, or under --strict undefined bytes. */
INLINE Outcome unset(const Machine *m, Phrase x) {
    return (Outcome){0, FLAG_NIL,
                     is_strict(m) ? shadow_undefined(CAUSE_UNSET_VARIABLE, x.node->symbol->site)
                                  : DEFINED};
}

/* ρ[x ↦ k] and μ⁶⁴[k ↦ word], for a fresh cell k. */
INLINE void bind_local(Machine *m, Phrase x, Outcome word) {
    write_slot(m, x.node->slot, word);
    if (x.node->symbol->has_address) cells_open(m, x.node->symbol);
    if (TRACED) trace_bind(m, x.node->symbol);
}

INLINE void bind_global(Machine *m, Phrase x, Outcome word) {
    write_global(m, x.node->slot, word);
    if (TRACED) trace_bind(m, x.node->symbol);
}

typedef struct {
    uint32_t mark;
} Scope;

INLINE Scope open_scope(const Machine *m) { return (Scope){TRACED ? trace_scope_mark(m) : 0}; }

/* ρ is again what it was. The default mode keeps the cells until the return, as compiled code
 * does. */
INLINE void close_scope(Machine *m, Phrase owner, Scope scope) {
    if (TRACED) trace_unbind(m, scope.mark);
    if (is_strict(m) && owner.node->cells) cells_close(m, owner.node->cells);
}
