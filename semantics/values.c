#include "semantics/values.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static void put_subscript(Text *text, uint64_t number) {
    static const char DIGITS[][sizeof "₀"] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    if (number >= COUNT_OF(DIGITS)) put_subscript(text, number / COUNT_OF(DIGITS));
    text_put(text, DIGITS[number % COUNT_OF(DIGITS)]);
}

static void put_address(Text *text, BlockName block, int64_t offset) {
    text_put(text, block.label);
    if (block.storage->is_subscript)
        put_subscript(text, block.ordinal);
    else if (block.ordinal)
        text_printf(text, "#%" PRIu64, block.ordinal);
    if (offset) text_printf(text, "%+" PRId64, offset);
}

void value_describe(Text *text, Value value) {
    if (value.text)
        text_put(text, value.text);
    else if (value.sort && value.sort->is_symbol)
        text_put(text, value.sort->name);
    else if (value.undefined == UINT8_MAX)
        text_put(text, "undef");
    else if (value.undefined)
        text_put_partial_word(text, value.word, value.undefined);
    else if (value.block.label)
        put_address(text, value.block, value.offset);
    else
        text_printf(text, "%" PRId64, value.word);
}

size_t value_size(Value value) { return value.text ? strlen(value.text) + 1 : 0; }

Value value_copy(Arena *arena, Value value) {
    if (value.text) value.text = arena_copy(arena, value.text, value_size(value));
    return value;
}

bool side_is_abrupt(Side side) {
    for (uint32_t i = 0; i < side.form->slot_count; i++)
        if (value_is_abrupt(side.values[i])) return true;
    return false;
}

static bool value_equals(Value a, Value b) {
    return a.sort == b.sort && a.word == b.word && a.block.id == b.block.id &&
           a.block.ordinal == b.block.ordinal && a.code == b.code && a.undefined == b.undefined &&
           (a.text && b.text ? strcmp(a.text, b.text) == 0 : a.text == b.text);
}

bool side_equals(Side a, Side b) {
    if (a.form != b.form) return false;
    for (uint32_t i = 0; i < a.form->slot_count; i++)
        if (!value_equals(a.values[i], b.values[i])) return false;
    return true;
}

size_t side_size(Side side) {
    size_t size = 0;
    for (uint32_t i = 0; i < side.form->slot_count; i++)
        size += sizeof(Value) + value_size(side.values[i]);
    return size;
}

Side side_copy_to(void *room, Side side) {
    Value *values = room;
    if (side.form->slot_count == 0) return (Side){side.form, NULL}; /* `room` may be NULL too */
    char *texts = (char *)(values + side.form->slot_count);
    for (uint32_t i = 0; i < side.form->slot_count; i++) {
        values[i] = side.values[i];
        if (!values[i].text) continue;
        values[i].text = texts;
        texts = stpcpy(texts, side.values[i].text) + 1;
    }
    return (Side){side.form, values};
}

Side side_copy(Arena *arena, Side side) {
    return side_copy_to(arena_alloc(arena, side_size(side)), side);
}
