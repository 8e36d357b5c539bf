/* What every observer does with an event: name it, or keep it. */
#include "semantics/events.h"

#include <string.h>

const char *event_name(const Event *event) {
    static const char NAMES[EVENT_ABANDON + 1][sizeof "condition"] = {
        [EVENT_CONDITION] = "condition",
        [EVENT_MEANING] = "meaning",
        [EVENT_LABEL] = "label",
        [EVENT_OMISSION] = "omission",
        [EVENT_MAKE] = "make",
        [EVENT_WRITE] = "write",
        [EVENT_PUT] = "put",
        [EVENT_REMOVE] = "remove",
        [EVENT_FREE] = "free",
        [EVENT_BIND] = "bind",
        [EVENT_UNBIND] = "unbind",
        [EVENT_SCOPE] = "scope",
        [EVENT_CALL] = "call",
        [EVENT_RETURN] = "return",
        [EVENT_PUSH] = "push",
        [EVENT_POP] = "pop",
        [EVENT_OUTPUT] = "output",
    };
    return *NAMES[event->kind] ? NAMES[event->kind] : NULL;
}

static size_t mappings_size(const Making *make) {
    size_t size = 0;
    for (size_t i = 0; i < make->mapping_count; i++)
        size += sizeof(Mapping) + value_size(make->mappings[i].value);
    return size;
}

static size_t size_beside(const Event *event) {
    switch (event->kind) {
    case EVENT_ENTER: return side_size(event->enter.in);
    case EVENT_CONCLUDE: return side_size(event->conclude.out);
    case EVENT_CONDITION:
    case EVENT_LABEL:
    case EVENT_PUSH: return strlen(event->note.text);
    case EVENT_MEANING: return value_size(event->meaning.value);
    case EVENT_MAKE: return mappings_size(&event->make);
    case EVENT_WRITE: return event->write.size * (event->write.undefined ? 2 : 1);
    case EVENT_PUT: return value_size(event->put.mapping.value);
    case EVENT_OUTPUT: return event->output.size;
    default: return 0;
    }
}

size_t event_size(const Event *event) { return sizeof *event + size_beside(event); }

static void copy_mappings(Arena *arena, Making *make) {
    if (make->mapping_count == 0) return;
    Mapping *copies = arena_copy(arena, make->mappings, make->mapping_count * sizeof *copies);
    for (size_t i = 0; i < make->mapping_count; i++)
        copies[i].value = value_copy(arena, copies[i].value);
    make->mappings = copies;
}

static void copy_bytes(Arena *arena, Writing *write) {
    write->bytes = arena_copy(arena, write->bytes, write->size);
    if (write->undefined) write->undefined = arena_copy(arena, write->undefined, write->size);
}

Event *event_copy(Arena *arena, const Event *event) {
    Event *copy = arena_copy(arena, event, sizeof *event);
    switch (event->kind) {
    case EVENT_ENTER: copy->enter.in = side_copy(arena, event->enter.in); break;
    case EVENT_CONCLUDE: copy->conclude.out = side_copy(arena, event->conclude.out); break;
    case EVENT_CONDITION:
    case EVENT_LABEL:
    case EVENT_PUSH:
        copy->note.text = arena_copy_text(arena, event->note.text, strlen(event->note.text));
        break;
    case EVENT_MEANING: copy->meaning.value = value_copy(arena, event->meaning.value); break;
    case EVENT_MAKE: copy_mappings(arena, &copy->make); break;
    case EVENT_WRITE: copy_bytes(arena, &copy->write); break;
    case EVENT_PUT: copy->put.mapping.value = value_copy(arena, event->put.mapping.value); break;
    case EVENT_OUTPUT:
        copy->output.bytes = arena_copy(arena, event->output.bytes, event->output.size);
        break;
    default: break;
    }
    return copy;
}
