/* What every observer does with events: keep one, or put its values into words. */
#include "eval/events.h"

#include <inttypes.h>
#include <string.h>

size_t event_size(const Event *event) {
    switch (event->kind) {
    case EVENT_CONDITION: return sizeof *event + strlen(event->condition);
    case EVENT_WRITE: return sizeof *event + event->write.size * (event->write.undefined ? 2 : 1);
    case EVENT_OUTPUT: return sizeof *event + event->output.size;
    default: return sizeof *event;
    }
}

Event *event_copy(Arena *arena, const Event *event) {
    Event *copy = arena_copy(arena, event, sizeof *event);
    if (event->kind == EVENT_CONDITION) {
        copy->condition = arena_copy_text(arena, event->condition, strlen(event->condition));
    } else if (event->kind == EVENT_OUTPUT) {
        copy->output.bytes = arena_copy(arena, event->output.bytes, event->output.size);
    } else if (event->kind == EVENT_WRITE) {
        Writing *write = &copy->write;
        write->bytes = arena_copy(arena, write->bytes, write->size);
        if (write->undefined) write->undefined = arena_copy(arena, write->undefined, write->size);
    }
    return copy;
}

void value_describe(Text *text, Value value) {
    if (value.undefined == UINT8_MAX) {
        text_put(text, "undef");
    } else if (value.undefined) {
        text_put_partial_word(text, value.word, value.undefined);
    } else if (!value.block.id) {
        text_printf(text, "%" PRId64, value.word);
    } else {
        text_put(text, value.block.label);
        if (value.block.ordinal) text_printf(text, "#%" PRIu32, value.block.ordinal);
        if (value.offset) text_printf(text, "%+" PRId64, value.offset);
    }
}

const char *side_flag_name(Side side) {
    static const char *const NAMES[] = {"nil", "brk", "cnt", "ret"};
    return side.flag == FLAG_IS_EXCEPTION ? side.exception : NAMES[side.flag];
}
