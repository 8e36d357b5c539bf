/* M, on the blocks of runtime/memory: making and ending them, the checked way to a word, and the
 * words for an access that is stuck. */
#include <inttypes.h>
#include <string.h>

#include "languages/prev23/eval/trace/trace.h"
#include "runtime/memory/shadow_map.h"

Word prev23_allocate(Machine *m, const Node *maker, size_t size) {
    Memory *memory = &m->memory;
    if (!memory_can_afford(memory, size))
        prev23_end_by_budget(
            m, maker, budget_refuse_memory(&m->report->arena, size, memory->used, memory->budget));
    Shadow unwritten = shadow_undefined(CAUSE_FRESH_BLOCK, SITE_NONE);
    Word a = memory_allocate(memory, BLOCK_HEAP, size, maker->id,
                             maker->kind == NODE_STRING ? DEFINED : unwritten);
    if (!a) prev23_end_by_budget(m, maker, BUDGET_OUT_OF_MEMORY);
    if (m->tracer) prev23_trace_make(m, maker, a);
    return a;
}

void prev23_release(Machine *m, const Node *at, Word address) {
    if (m->tracer) prev23_trace_free(m, address);
    memory_release(&m->memory, address, at->id);
}

Word prev23_make_string(Machine *m, const Node *string) {
    const Name *chars = string->name;
    Word a = prev23_allocate(m, string, ((size_t)chars->length + 1) * WORD_BYTES);
    for (uint32_t i = 0; i < chars->length; i++)
        prev23_store(m, A1, string, a + (Word)i * WORD_BYTES, chars->text[i]);
    return m->strings[string->id] = a;
}

static const Node *node_at(const Machine *m, SiteId site) { return m->program->nodes.at[site]; }

static void note(Machine *m, SiteId site, const char *words) {
    Diagnostic diagnostic = {SEVERITY_NOTE, node_at(m, site)->span, words};
    LIST_PUSH(&m->report->arena, &m->ending.notes, diagnostic);
}

/* Names a block for a message, and notes where it was made and deleted. */
static const char *describe(Machine *m, const Block *block) {
    Arena *arena = &m->report->arena;
    const Node *maker = node_at(m, block->made_at);
    note(m, block->made_at, maker->kind == NODE_VAR ? "it is declared here" : "it is made here");
    if (block->is_freed && maker->kind == NODE_NEW) note(m, block->freed_at, "it is deleted here");
    if (maker->kind == NODE_VAR)
        return arena_printf(arena, "the variable '%s' of %u bytes", maker->name->text, block->size);
    return arena_printf(arena, "%s of %u bytes",
                        maker->kind == NODE_NEW ? "a block from new" : "a string", block->size);
}

/* "&x+8 `claim`" */
static const char *premise_of(Machine *m, Word a, const char *claim) {
    Text text = text_new(&m->report->arena);
    Location place = memory_locate(&m->memory, a);
    const Node *maker = place.block ? node_at(m, place.block->made_at) : NULL;
    if (!maker)
        text_printf(&text, "%" PRId64, a);
    else if (maker->kind == NODE_VAR)
        text_printf(&text, "&%s", maker->name->text);
    else
        text_put(&text, maker->kind == NODE_NEW ? "heap" : "string");
    if (place.offset) text_printf(&text, "%+" PRId64, place.offset);
    text_printf(&text, " %s", claim);
    return text.chars;
}

static const char *what_is_wrong(Machine *m, Word a, Location place) {
    Arena *arena = &m->report->arena;
    if (!place.block)
        return a ? arena_printf(arena, "at %" PRId64 ", which is in no block", a) : "through nil";
    const char *block = describe(m, place.block);
    if (!place.block->is_freed)
        return arena_printf(arena, "at offset %" PRId64 ", %s of %s", place.offset,
                            place.offset < 0 ? "before the start" : "past the end", block);
    bool is_variable = node_at(m, place.block->made_at)->kind == NODE_VAR;
    return arena_printf(arena, "in %s, after %s", block, is_variable ? "its scope ended" : "del");
}

INLINE Location reach(Machine *m, Rule rule, const Node *at, Word a, const char *verb) {
    uint64_t index;
    if (memory_holds_word(&m->memory, a, &index))
        return (Location){&m->memory.blocks[index], (uint32_t)index, (uint32_t)a};
    Location place = memory_locate(&m->memory, a);
    if (!place.block || place.block->is_freed || place.offset < 0 ||
        place.offset + WORD_BYTES > place.block->size)
        prev23_stuck(m, rule, at, "∈ dom", premise_of(m, a, "∈ dom M"), "%s %s", verb,
                     what_is_wrong(m, a, place));
    return place;
}

Word prev23_load(Machine *m, Rule rule, const Node *at, Word a) {
    Location place = reach(m, rule, at, a, "a read");
    if (m->memory.strict && shadow_map_load(m->memory.shadows[place.index], (size_t)place.offset))
        prev23_stuck(m, rule, at, "∈ dom", premise_of(m, a, "has been written"),
                     "a read of memory that was never written, at offset %" PRId64 " of %s",
                     place.offset, describe(m, place.block));
    Word n;
    memcpy(&n, place.block->bytes + place.offset, sizeof n);
    return n;
}

void prev23_store(Machine *m, Rule rule, const Node *at, Word a, Word n) {
    Location place = reach(m, rule, at, a, "a write");
    memcpy(place.block->bytes + place.offset, &n, sizeof n);
    if (m->memory.strict)
        shadow_map_store(m->memory.shadows[place.index], (size_t)place.offset, DEFINED);
    if (m->tracer) prev23_trace_write(m, place, n, rule == A1);
}

void prev23_delete(Machine *m, const Node *at, Word a) {
    Location place = memory_locate(&m->memory, a);
    if (!place.block || place.offset || node_at(m, place.block->made_at)->kind != NODE_NEW) return;
    if (place.block->is_freed)
        prev23_stuck(m, EX8, at, "deleted", premise_of(m, a, "is not deleted yet"),
                     "a second del of %s", describe(m, place.block));
    prev23_release(m, at, a);
}
