/* WHAT is a little of ±C, which only reads:
 *
 *     what    = operand { "+" operand }
 *     operand = "*" operand | "&" name | primary { "[" what "]" }
 *     primary = "(" what ")" | name | number | label "#" number */
#include "tools/derivation/stepper/inspect.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tools/derivation/formats/notation.h"

enum {
    USUAL_WORDS = 16,
    USUAL_BYTES = 128,
    BYTES_PER_LINE = 16,
    MAX_CALLS_SHOWN = 30,
    LONGEST_QUERY = 200,
    VALUE_COLUMN = 16,
};

typedef struct {
    Stepper *stepper;
    State state;
    const char *rest; /* of what the user typed */
    bool has_failed;
} Query;

static void start_query(Query *query, Stepper *stepper, const char *text) {
    *query = (Query){stepper, .rest = text};
    history_state(&stepper->history, stepper->now, &query->state);
}

/* Only the first failure is reported. */
static Value fail(Query *query, const char *format, const char *subject) {
    if (!query->has_failed) stepper_say(query->stepper, format, subject);
    query->has_failed = true;
    return (Value){0};
}

static bool take(Query *query, char c) {
    query->rest += strspn(query->rest, " \t");
    if (*query->rest != c) return false;
    query->rest++;
    return true;
}

static const char *take_word(Query *query) {
    const char *start = query->rest += strspn(query->rest, " \t");
    while (isalnum((unsigned char)*query->rest) || *query->rest == '_') query->rest++;
    return arena_copy_text(&query->state.arena, start, (size_t)(query->rest - start));
}

static Value address_of(const Region *region) {
    return (Value){region->made.address, .block = region->made.block};
}

static Value moved(Value value, Word distance) {
    value.word = word_add(value.word, distance);
    value.offset = word_add(value.offset, distance);
    return value;
}

/* The live block that an address is inside of; else it fails. */
static const Region *region_at(Query *query, Value address) {
    const Region *region = state_region(&query->state, address.block.id);
    if (region && (uint64_t)address.offset < region->made.size) return region;
    Text text = text_new(&query->state.arena);
    value_describe(&text, address);
    fail(query, "%s is not an address in μ.", text.chars);
    return NULL;
}

static Value load(Query *query, Value address) {
    const Region *region = region_at(query, address);
    return region ? state_load(&query->state, region, (size_t)address.offset) : (Value){0};
}

static Value look_up(Query *query, const char *name) {
    const Region *region = state_look_up(&query->state, name);
    if (region) return address_of(region);
    return fail(query, *name ? "There is no variable '%s' here." : "A name is missing.%s", name);
}

static Value find_numbered_block(Query *query, const char *label) {
    unsigned long ordinal = strtoul(take_word(query), NULL, 10);
    for (const Region *region = query->state.regions; region; region = region->hh.next)
        if (region->made.block.ordinal == ordinal && strcmp(region->made.block.label, label) == 0)
            return address_of(region);
    return fail(query, "There is no such %s block now.", label);
}

static Value read_sum(Query *query);

static Value read_enclosed(Query *query, const char *closer) {
    Value value = read_sum(query);
    return take(query, *closer) ? value : fail(query, "A '%s' is missing.", closer);
}

static Value read_primary(Query *query) {
    if (take(query, '(')) return read_enclosed(query, ")");
    const char *word = take_word(query);
    if (isdigit((unsigned char)*word))
        return state_value(&query->state, (Word)strtoull(word, NULL, 0));
    if (take(query, '#')) return find_numbered_block(query, word);
    Value address = look_up(query, word);
    const Region *region = state_region(&query->state, address.block.id);
    return region && region->made.size ? load(query, address) : address;
}

static Value read_operand(Query *query) {
    if (take(query, '*')) return load(query, read_operand(query));
    if (take(query, '&')) return look_up(query, take_word(query));
    Value value = read_primary(query);
    while (take(query, '['))
        value = load(query, moved(value, word_mul(read_enclosed(query, "]").word, WORD_BYTES)));
    return value;
}

static Value read_sum(Query *query) {
    if (strlen(query->rest) > LONGEST_QUERY) return fail(query, "%s", "That is too long to read.");
    Value value = read_operand(query);
    while (take(query, '+')) value = moved(value, read_operand(query).word);
    return value;
}

static void require_end(Query *query) {
    if (!take(query, '\0')) fail(query, "'%s' is not understood. Type help.", query->rest);
}

static void print_named(Stepper *stepper, const char *name, Value value) {
    pen_printf(&stepper->pen, "%s = ", name);
    notation_value(&stepper->pen, value);
    stepper_end_line(stepper);
}

/* Those after the latest call, unless a later one hides them. Gives how many there are. */
static size_t print_variables(Query *query, const Marks *marks) {
    uint32_t first = marks->count;
    while (first > 0 && marks->at[first - 1].event.kind == EVENT_BIND) first--;
    size_t printed = 0;
    for (const Mark *mark = marks->at + first; first < marks->count; first++, mark++) {
        const Region *region = state_look_up(&query->state, mark->event.binding.name);
        if (!region || region->made.block.id != mark->event.binding.cell.id ||
            region->made.size == 0 || mark->event.binding.is_predefined)
            continue;
        print_named(query->stepper, mark->event.binding.name, state_load(&query->state, region, 0));
        printed++;
    }
    return printed;
}

void inspect_value(Stepper *stepper, const char *what) {
    Query query;
    start_query(&query, stepper, what);
    if (*what) {
        Value value = read_sum(&query);
        require_end(&query);
        if (!query.has_failed) print_named(stepper, what, value);
    } else {
        const Marks *locals = state_marks(&query.state), *globals = &query.state.globals;
        size_t printed = globals->count ? print_variables(&query, globals) : 0;
        if (locals->count) printed += print_variables(&query, locals);
        if (printed == 0) stepper_say(stepper, "There are no variables here.");
    }
    state_free(&query.state);
}

static void put_word(Query *query, const Region *region, size_t begin, size_t end) {
    (void)end;
    notation_value(&query->stepper->pen, state_load(&query->state, region, begin));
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
} View;

static void dump(Query *query, View view) {
    Stepper *stepper = query->stepper;
    Value address = read_sum(query);
    const char *count = take_word(query);
    require_end(query);
    const Region *region = region_at(query, address);
    if (query->has_failed || !region) return;

    size_t at = (size_t)address.offset, end = region->made.size;
    size_t wanted = *count ? strtoul(count, NULL, 10) : view.usual_count;
    if (wanted < (end - at) / view.unit) end = at + wanted * view.unit;
    for (; at < end; at += view.per_line) {
        notation_value(&stepper->pen, (Value){.block = address.block, .offset = (int64_t)at});
        pen_put(&stepper->pen, ": ");
        pen_move_to(&stepper->pen, VALUE_COLUMN);
        view.put(query, region, at, end - at < view.per_line ? end : at + view.per_line);
        stepper_end_line(stepper);
    }
    if (end < region->made.size)
        stepper_say(stepper, "(%zu more bytes in this block)", region->made.size - end);
}

static void inspect_memory(Stepper *stepper, const char *what, View view) {
    Query query;
    start_query(&query, stepper, what);
    dump(&query, view);
    state_free(&query.state);
}

void inspect_words(Stepper *stepper, const char *what) {
    inspect_memory(stepper, what, (View){WORD_BYTES, USUAL_WORDS, WORD_BYTES, put_word});
}

void inspect_bytes(Stepper *stepper, const char *what) {
    inspect_memory(stepper, what, (View){1, USUAL_BYTES, BYTES_PER_LINE, put_bytes});
}

void inspect_stack(Stepper *stepper, const char *nothing) {
    Query query;
    start_query(&query, stepper, nothing);
    const Marks *marks = state_marks(&query.state);
    const Term *at = stepper_moment(stepper).place.term;
    size_t calls = 0;
    for (uint32_t i = marks->count; i-- > 0;) {
        const Mark *mark = &marks->at[i];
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
