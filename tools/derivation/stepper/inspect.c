#include "tools/derivation/stepper/inspect.h"

#include <ctype.h>
#include <stdlib.h>

#include "tools/derivation/formats/notation.h"
#include "tools/derivation/stepper/query.h"

enum {
    USUAL_WORDS = 16,
    USUAL_BYTES = 128,
    BYTES_PER_LINE = 16,
    MAX_CALLS_SHOWN = 30,
    MAX_MAPS_SHOWN = 30,
    VALUE_COLUMN = 16,
};

static void put_map(Pen *pen, const Region *map) {
    pen_put(pen, "{");
    notation_mappings(pen, map->mappings, map->mapping_count, SIZE_MAX);
    pen_put(pen, "}");
}

static void put_map_with_label(Pen *pen, const Region *map) {
    notation_value(pen, (Value){.block = map->made.block});
    pen_put(pen, " = ");
    put_map(pen, map);
}

/* [{x: 1, y: 2}, …]. `words` is how many more may be shown. */
static void put_typed(Query *query, const Region *region, size_t offset, const BlockType *type,
                      int *words) {
    Pen *pen = &query->stepper->pen;
    if (!block_type_has_parts(type)) {
        notation_word(pen, type, state_load(&query->state, region, offset));
        --*words;
        return;
    }
    pen_put(pen, type->members ? "{" : "[");
    for (uint64_t i = 0; i < type->count; i++) {
        pen_put(pen, i ? ", " : "");
        if (*words == 0) {
            pen_put(pen, "…");
            break;
        }
        const Member *member = type->members ? &type->members[i] : NULL;
        if (member) pen_printf(pen, "%s: ", member->name);
        put_typed(query, region, offset + (member ? member->offset : i * type->element->size),
                  member ? member->type : type->element, words);
    }
    pen_put(pen, type->members ? "}" : "]");
}

/* A value that leads to a map is followed by what the map holds. */
static void print_named(Query *query, const char *name, Value value) {
    Pen *pen = &query->stepper->pen;
    const Region *map = query_map_of(query, value);
    pen_printf(pen, "%s = ", name);
    if (block_type_has_parts(query->type))
        put_typed(query, query_region_at(query, value), (size_t)value.offset, query->type,
                  &(int){USUAL_WORDS});
    else if (value.sort || !map)
        notation_word(pen, query->type, value);
    if (value.sort && map) pen_put(pen, value.code ? ", where " : " = ");
    if (map) (value.code ? put_map_with_label : put_map)(pen, map);
    stepper_end_line(query->stepper);
}

/* The globals, unless a local hides them, and then the locals. Gives how many there are. */
static size_t print_scopes(Query *query) {
    size_t printed = 0;
    for (size_t i = COUNT_OF(query->state.scopes); i-- > 0;) {
        const Region *map = state_region(&query->state, query->state.scopes[i].block.id);
        for (size_t k = 0; map && k < map->mapping_count; k++) {
            const Mapping *mapping = &map->mappings[k];
            if (state_look_in_scopes(&query->state, mapping->key) != mapping) continue;
            print_named(query, mapping->key, mapping->value);
            printed++;
        }
    }
    return printed;
}

/* Those after the latest call, unless a later one hides them. Gives how many there are. */
static size_t print_variables(Query *query, const Marks *marks) {
    uint32_t first = marks->count;
    while (first > 0 && marks->at[first - 1].event.kind != EVENT_CALL) first--;
    size_t printed = 0;
    for (const Mark *mark = marks->at + first; first < marks->count; first++, mark++) {
        if (mark->event.kind != EVENT_BIND) continue;
        const Region *region = state_look_up(&query->state, mark->event.binding.name);
        if (!region || region->made.block.id != mark->event.binding.block.id ||
            region->made.size == 0 || mark->event.binding.is_predefined)
            continue;
        query->type = region->made.block.type;
        print_named(query, mark->event.binding.name,
                    block_type_has_parts(query->type) ? (Value){.block = region->made.block}
                                                      : state_load(&query->state, region, 0));
        printed++;
    }
    return printed;
}

void inspect_value(Stepper *stepper, const char *what) {
    Query query;
    query_start(&query, stepper, what);
    if (*what) {
        Value value = query_read(&query);
        query_require_end(&query);
        if (!query.has_failed) print_named(&query, what, value);
    } else {
        const Marks *locals = state_marks(&query.state), *globals = &query.state.globals;
        size_t printed = globals->count ? print_variables(&query, globals) : 0;
        if (locals->count) printed += print_variables(&query, locals);
        printed += print_scopes(&query);
        if (printed == 0) stepper_say(stepper, "There are no variables here.");
    }
    state_free(&query.state);
}

static void put_word(Query *query, const Region *region, size_t begin, size_t end) {
    (void)end;
    Pen *pen = &query->stepper->pen;
    notation_word(pen, block_type_find(region->made.block.type, begin, NULL),
                  state_load(&query->state, region, begin));
}

static void put_bytes(Query *query, const Region *region, size_t begin, size_t end) {
    Pen *pen = &query->stepper->pen;
    size_t text_column = pen->width + (size_t)3 * BYTES_PER_LINE + 1;
    for (size_t at = begin; at < end; at++)
        pen_printf(pen, region_is_undefined(region, at) ? "?? " : "%02x ", region_byte(region, at));
    pen_move_to(pen, text_column);
    for (size_t at = begin; at < end; at++)
        pen_printf(pen, "%c", isprint(region_byte(region, at)) ? region_byte(region, at) : '.');
}

typedef struct {
    size_t unit, usual_count, per_line; /* the first and the last are in bytes */
    void (*put)(Query *query, const Region *region, size_t begin, size_t end);
    bool shows_maps;
} View;

static void dump(Query *query, View view) {
    Stepper *stepper = query->stepper;
    Value address = query_read(query);
    const char *count = query_take_word(query);
    query_require_end(query);
    if (!query->has_failed && view.shows_maps && query_map_of(query, address)) {
        put_map_with_label(&stepper->pen, query_map_of(query, address));
        stepper_end_line(stepper);
        return;
    }
    const Region *region = query_region_at(query, address);
    if (query->has_failed || !region) return;

    size_t at = (size_t)address.offset, end = region->made.size;
    size_t wanted = *count ? strtoul(count, NULL, 10) : view.usual_count;
    if (wanted < (end - at) / view.unit) end = at + wanted * view.unit;
    for (; at < end; at += view.per_line) {
        notation_word_address(&stepper->pen, address.block, at);
        pen_put(&stepper->pen, ": ");
        pen_move_to(&stepper->pen, VALUE_COLUMN);
        view.put(query, region, at, end - at < view.per_line ? end : at + view.per_line);
        stepper_end_line(stepper);
    }
    if (end < region->made.size)
        stepper_say(stepper, "(%zu more bytes in this block)", region->made.size - end);
}

/* The latest ones. False if there are none. */
static bool print_maps(Query *query) {
    size_t count = 0, passed = 0;
    for (const Region *region = query->state.regions; region; region = region->hh.next)
        count += region_is_map(region);
    if (count > MAX_MAPS_SHOWN)
        stepper_say(query->stepper, "(%zu earlier)", count - MAX_MAPS_SHOWN);
    for (const Region *region = query->state.regions; region; region = region->hh.next) {
        if (!region_is_map(region) || count - passed++ > MAX_MAPS_SHOWN) continue;
        pen_printf(&query->stepper->pen, "%s: ", region->made.block.storage->home);
        put_map_with_label(&query->stepper->pen, region);
        stepper_end_line(query->stepper);
    }
    return count > 0;
}

static void inspect_memory(Stepper *stepper, const char *what, View view) {
    Query query;
    query_start(&query, stepper, what);
    if (*what || !view.shows_maps || !print_maps(&query)) dump(&query, view);
    state_free(&query.state);
}

void inspect_words(Stepper *stepper, const char *what) {
    inspect_memory(stepper, what, (View){WORD_BYTES, USUAL_WORDS, WORD_BYTES, put_word, true});
}

void inspect_bytes(Stepper *stepper, const char *what) {
    inspect_memory(stepper, what, (View){1, USUAL_BYTES, BYTES_PER_LINE, put_bytes, false});
}

void inspect_stack(Stepper *stepper, const char *nothing) {
    Query query;
    query_start(&query, stepper, nothing);
    const Marks *marks = state_marks(&query.state);
    const Term *at = stepper_moment(stepper).place.term;
    size_t calls = 0;
    for (uint32_t i = marks->count; i-- > 0;) {
        const Mark *mark = &marks->at[i];
        if (mark->event.kind == EVENT_PUSH && calls < MAX_CALLS_SHOWN)
            stepper_say(stepper, "   %s", mark->event.note.text);
        if (mark->event.kind != EVENT_CALL || ++calls > MAX_CALLS_SHOWN) continue;
        pen_printf(&stepper->pen, "#%zu %s", calls - 1, mark->event.function);
        if (at && at->extent.file) pen_printf(&stepper->pen, ", line %u", at->extent.line);
        stepper_end_line(stepper);
        at = mark->term;
    }
    if (calls == 0) stepper_say(stepper, "No call is in progress.");
    if (calls > MAX_CALLS_SHOWN) stepper_say(stepper, "(%zu more)", calls - MAX_CALLS_SHOWN);
    state_free(&query.state);
}
