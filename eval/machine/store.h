/* μ⁶⁴, for the rules. An address outside dom μ leaves `rule` stuck at `e`. */
#pragma once

#include <string.h>

#include "eval/machine/conditions.h"
#include "runtime/memory/access.h"
#include "runtime/memory/shadow_map.h"

/* The long way, for all that memory_holds_word turns down: the edge of a block, and every fault. */
COLD static Outcome load_with_care(Machine *m, Rule rule, const Node *e, Word address) {
    machine_attempt(m, rule, e);
    return access_load(&m->runtime, address);
}

COLD static void store_with_care(Machine *m, Rule rule, const Node *e, Word address, Outcome word) {
    machine_attempt(m, rule, e);
    access_store(&m->runtime, address, word);
}

INLINE Outcome load_word(Machine *m, Rule rule, Phrase e, Word address) {
    const Memory *memory = &m->runtime.memory;
    uint64_t block;
    if (UNLIKELY(!memory_holds_word(memory, address, &block)))
        return flagged(m, FLAG_NIL, load_with_care(m, rule, e.node, address));
    Word word;
    memcpy(&word, memory->blocks[block].bytes + (uint32_t)address, sizeof word);
    return (Outcome){word, FLAG_NIL,
                     is_strict(m) ? shadow_map_load(memory->shadows[block], (uint32_t)address)
                                  : DEFINED};
}

/* μ⁶⁴(address) */
INLINE Outcome load(Machine *m, Rule rule, Phrase e, Outcome address) {
    require_defined(m, rule, e, address, "an address");
    Outcome word = load_word(m, rule, e, address.v);
    if (TRACED) trace_in_domain(m, address.v);
    return word;
}

/* The traced build never goes the short way, because it is the long one that reports the write. */
INLINE bool can_store_directly(const Machine *m, Word address, uint64_t *block) {
    const Memory *memory = &m->runtime.memory;
    if (!memory_holds_word(memory, address, block) || TRACED) return false;
    return !is_strict(m) || memory->blocks[*block].kind != BLOCK_LITERAL;
}

/* μ⁶⁴[address ↦ word] */
INLINE void store(Machine *m, Rule rule, Phrase e, Outcome address, Outcome word) {
    require_defined(m, rule, e, address, "an address");
    uint64_t block;
    if (UNLIKELY(!can_store_directly(m, address.v, &block))) {
        store_with_care(m, rule, e.node, address.v, flagged(m, FLAG_NIL, word));
        return;
    }
    const Memory *memory = &m->runtime.memory;
    if (is_strict(m)) shadow_map_store(memory->shadows[block], (uint32_t)address.v, word.shadow);
    memcpy(memory->blocks[block].bytes + (uint32_t)address.v, &word.v, sizeof word.v);
}

/* array + 8 × index */
INLINE Outcome element_address(const Machine *m, Outcome array, Outcome index) {
    Outcome distance =
        computed(m, word_mul(index.v, WORD_BYTES), undefined_in_mul, index, value(WORD_BYTES));
    return computed(m, word_add(array.v, distance.v), undefined_in_add, array, distance);
}
