#include "runtime/memory/complaint.h"

#include <inttypes.h>

#include "runtime/ending.h"
#include "support/text.h"

enum { LONGEST_QUOTE = 24, NEAR_NULL = 1 << 16 };

static const char *site_name(const Runtime *runtime, SiteId site) {
    const char *name = runtime->sites ? runtime->sites[site].name : NULL;
    return name ? name : "?";
}

static void note_at(Runtime *runtime, SiteId site, const char *text) {
    if (site != SITE_NONE && span_is_known(runtime->sites[site].span))
        ending_note(runtime, runtime->sites[site].span, "%s", text);
}

/* Heap blocks are counted from 1, in the order of their numbers. */
static uint32_t heap_rank(const Memory *memory, uint32_t index) {
    uint32_t rank = 0;
    for (uint32_t i = 0; i <= index; i++) rank += memory->blocks[i].kind == BLOCK_HEAP;
    return rank;
}

static void put_literal(Text *text, const Block *block) {
    size_t length = block->size - 1;
    text_put_quoted(text, (const char *)block->bytes,
                    length < LONGEST_QUOTE ? length : LONGEST_QUOTE);
    if (length > LONGEST_QUOTE) text_put(text, "...");
}

static void put_block_name(Text *text, const Runtime *runtime, Location at) {
    const char *name = site_name(runtime, at.block->made_at);
    switch ((BlockKind)at.block->kind) {
    case BLOCK_HEAP: text_printf(text, "heap#%u", heap_rank(&runtime->memory, at.index)); break;
    case BLOCK_LITERAL: put_literal(text, at.block); break;
    case BLOCK_ARGV: text_put(text, "argv"); break;
    case BLOCK_LIBRARY: text_printf(text, "%s()", name); break;
    case BLOCK_VARIADIC: text_put(text, "varargs"); break;
    case BLOCK_LOCAL:
    case BLOCK_GLOBAL: text_printf(text, "&%s", name); break;
    case BLOCK_FUNCTION: text_put(text, at.block->made_at ? name : "function"); break;
    case BLOCK_STREAM: text_put(text, "stream"); break;
    }
}

const char *complaint_name_address(Runtime *runtime, Word address) {
    Location at = memory_locate(&runtime->memory, address);
    if (!at.block) return address ? arena_printf(runtime->arena, "%" PRId64, address) : "NULL";
    Text text = text_new(runtime->arena);
    put_block_name(&text, runtime, at);
    if (at.offset) text_printf(&text, "%+" PRId64, at.offset);
    return text.chars;
}

static const char *plural(size_t count) { return count == 1 ? "" : "s"; }

static const char *describe_block(Runtime *runtime, const Block *block) {
    static const char *const NOUNS[] = {
        [BLOCK_HEAP] = "a heap block",
        [BLOCK_LITERAL] = "a string literal",
        [BLOCK_ARGV] = "an argv block",
        [BLOCK_LIBRARY] = "a library block",
        [BLOCK_VARIADIC] = "a call's extra arguments",
        [BLOCK_FUNCTION] = "a function",
        [BLOCK_STREAM] = "a stream",
    };
    if (block->kind == BLOCK_LOCAL || block->kind == BLOCK_GLOBAL)
        return arena_printf(runtime->arena, "the variable '%s'",
                            site_name(runtime, block->made_at));
    if (block->kind >= BLOCK_FUNCTION) return NOUNS[block->kind];
    return arena_printf(runtime->arena, "%s of %u byte%s", NOUNS[block->kind], block->size,
                        plural(block->size));
}

static const char *fate(const Block *block) {
    switch (block->kind) {
    case BLOCK_LOCAL: return "after the end of its scope";
    case BLOCK_VARIADIC: return "after the call returned";
    case BLOCK_STREAM: return "after it was closed";
    default: return "after it was freed";
    }
}

static void note_history(Runtime *runtime, const Block *block) {
    bool is_declared = block->kind >= BLOCK_LOCAL && block->kind <= BLOCK_FUNCTION;
    note_at(runtime, block->made_at,
            arena_printf(runtime->arena, "%s, %s here", describe_block(runtime, block),
                         is_declared ? "declared" : "made"));
    if (block->is_freed)
        note_at(runtime, block->freed_at,
                block->kind == BLOCK_STREAM ? "closed here" : "freed here");
}

static const char *what_is_wrong(Runtime *runtime, Word address, Location at) {
    Arena *arena = runtime->arena;
    if (!at.block && address > -NEAR_NULL && address < NEAR_NULL)
        return address ? arena_printf(arena,
                                      "at %" PRId64
                                      ", which is a small number, or an offset from a null pointer",
                                      address)
                       : "through a null pointer";
    if (!at.block) return arena_printf(arena, "at %" PRId64 ", which is not an address", address);
    const char *block = describe_block(runtime, at.block);
    if (at.block->is_freed) return arena_printf(arena, "in %s, %s", block, fate(at.block));
    if (at.block->kind >= BLOCK_FUNCTION)
        return arena_printf(arena, "in %s, which is not data", block);
    return arena_printf(arena, "at offset %" PRId64 ", %s of %s", at.offset,
                        at.offset < 0 ? "before the start" : "past the end", block);
}

/* The commonest slip of a C programmer: to take a[i] for a char, or an int for 4 bytes. */
static void note_word_size(Runtime *runtime, Location at) {
    const Block *block = at.block;
    if (block->is_freed || at.offset < block->size || at.offset % WORD_BYTES) return;
    size_t words = block->size / WORD_BYTES;
    if (block->kind == BLOCK_LITERAL)
        ending_note(runtime, (Span){0},
                    "s[i] is the word at s + 8 * i; the character at i is *(s + i) & 255");
    else if (block->kind == BLOCK_HEAP)
        ending_note(
            runtime, (Span){0},
            "each element takes 8 bytes, so the block holds %zu, and this is element [%" PRId64 "]",
            words, at.offset / WORD_BYTES);
}

void complain_of_access(Runtime *runtime, Word address, size_t size, const char *verb) {
    Location at = memory_locate(&runtime->memory, address);
    const char *first = complaint_name_address(runtime, address);
    const char *premise =
        arena_printf(runtime->arena, "%s ∈ dom μ, for %zu byte%s", first, size, plural(size));
    if (at.block) note_history(runtime, at.block);
    if (at.block && size == WORD_BYTES) note_word_size(runtime, at);
    runtime->ending.clause = "∈ dom μ";
    ending_stuck(runtime, premise, "%s of %zu byte%s %s", verb, size, plural(size),
                 what_is_wrong(runtime, address, at));
}

/* Gets stuck on the premise "ADDRESS claim", with the history of the block, if there is one. */
static _Noreturn void complain(Runtime *runtime, Word address, const char *claim,
                               const char *message) {
    const Block *block = memory_locate(&runtime->memory, address).block;
    if (block) note_history(runtime, block);
    const char *name = complaint_name_address(runtime, address);
    ending_stuck(runtime, arena_printf(runtime->arena, "%s %s", name, claim), "%s", message);
}

void complain_of_literal_write(Runtime *runtime, Word address) {
    complain(runtime, address, "is writable", "write to a string literal");
}

void complain_of_unended_string(Runtime *runtime, Word address) {
    const Block *block = memory_locate(&runtime->memory, address).block;
    complain(runtime, address, "is a string that ends with a 0 byte",
             arena_printf(runtime->arena, "the string runs past the end of %s",
                          describe_block(runtime, block)));
}

static const char *what_it_is(Runtime *runtime, Word address) {
    Location at = memory_locate(&runtime->memory, address);
    if (!at.block) return complaint_name_address(runtime, address);
    const char *block = describe_block(runtime, at.block);
    if (at.offset)
        return arena_printf(runtime->arena, "offset %" PRId64 " of %s", at.offset, block);
    if (!at.block->is_freed) return block;
    if (at.block->kind == BLOCK_HEAP || at.block->kind == BLOCK_STREAM)
        return arena_printf(runtime->arena, "%s that was already %s", block,
                            at.block->kind == BLOCK_HEAP ? "freed" : "closed");
    return arena_printf(runtime->arena, "%s, %s", block, fate(at.block));
}

void complain_of_block(Runtime *runtime, Word address, const char *wanted) {
    complain(runtime, address, arena_printf(runtime->arena, "is %s", wanted),
             arena_printf(runtime->arena, "expected %s, but this is %s", wanted,
                          what_it_is(runtime, address)));
}

static void note_origin(Runtime *runtime, Shadow shadow) {
    static const struct {
        const char *before, *after;
    } AROUND_NAME[] = {
        [CAUSE_UNSET_VARIABLE] = {"'", "', which is declared here and was not set"},
        [CAUSE_FRESH_BLOCK] = {"this block from ", ", and were never written"},
        [CAUSE_MISSING_ARGUMENT] = {"an argument that this call of '", "' does not give"},
        [CAUSE_OUTSIDE_BLOCK] = {"past the end of the block made here", NULL},
        [CAUSE_NO_RETURN] = {"'", "', which ended without returning a value"},
        [CAUSE_LIBRARY] = {"'", "', whose result C leaves open"},
    };
    const char *before = AROUND_NAME[shadow_cause(shadow)].before;
    const char *after = AROUND_NAME[shadow_cause(shadow)].after;
    SiteId site = shadow_site(shadow);
    if (site == SITE_NONE) return;
    ending_note(runtime, runtime->sites[site].span, "the undefined bytes come from %s%s%s", before,
                after ? site_name(runtime, site) : "", after ? after : "");
}

void complain_of_undefined_word(Runtime *runtime, Outcome word, const char *use) {
    Text premise = text_new(runtime->arena);
    text_put_partial_word(&premise, word.v, shadow_bytes(word.shadow));
    text_put(&premise, " is defined");
    note_origin(runtime, word.shadow);
    ending_stuck(runtime, premise.chars, "an undefined value decides %s", use);
}

void complain_of_undefined_byte(Runtime *runtime, Word address, Shadow shadow) {
    const char *name = complaint_name_address(runtime, address);
    note_origin(runtime, shadow);
    ending_stuck(runtime, arena_printf(runtime->arena, "μ(%s) is defined", name),
                 "'%s' uses an undefined byte, at %s", site_name(runtime, runtime->site), name);
}
