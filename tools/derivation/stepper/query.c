/* A query is a little of C, which only reads:
 *
 *     what    = operand { "+" operand }
 *     operand = "*" operand | "&" name | primary { "[" what "]" | ( "." | "->" ) name | "^" }
 *     primary = "(" what ")" | name | number | a block's label, such as heap#1 or ℓ₂ */
#include "tools/derivation/stepper/query.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "tools/derivation/formats/notation.h"

enum { LONGEST_QUERY = 200 };

void query_start(Query *query, Stepper *stepper, const char *text) {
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

static bool is_in_a_word(unsigned char c) {
    return isalnum(c) || c >= 0x80 || (c && strchr("_'#", c));
}

const char *query_take_word(Query *query) {
    const char *start = query->rest += strspn(query->rest, " \t");
    while (is_in_a_word((unsigned char)*query->rest)) query->rest++;
    return arena_copy_text(&query->state.arena, start, (size_t)(query->rest - start));
}

static Value address_of(const Region *region) {
    return (Value){.word = region->made.address, .block = region->made.block};
}

static const char *described(Query *query, Value value) {
    Text text = text_new(&query->state.arena);
    value_describe(&text, value);
    return text.chars;
}

/* A cell that has no address can still be stepped through. */
static Value moved(Query *query, Value value, Word distance) {
    if (value.text || (value.sort && value.block.id))
        return fail(query, "Nothing can be added to %s here.", described(query, value));
    if (value.block.id && value.word == value.offset) {
        value.word = value.offset = word_add(value.offset, distance);
        return value;
    }
    return state_value(&query->state, word_add(value.word, distance));
}

const Region *query_region_at(Query *query, Value address) {
    const Region *region = state_region(&query->state, address.block.id);
    if (region && (uint64_t)address.offset < region->made.size) return region;
    fail(query, "%s is not the address of any bytes.", described(query, address));
    return NULL;
}

const Region *query_map_of(const Query *query, Value value) {
    const Region *region = state_region(&query->state, value.block.id);
    return region && region_is_map(region) ? region : NULL;
}

static bool has_key(const Query *query, Value value, const char *key) {
    const Region *map = query_map_of(query, value);
    return map && region_find(map, key);
}

static Value select_key(Query *query, Value value, const char *key) {
    const Region *map = query_map_of(query, value);
    const Mapping *mapping = map ? region_find(map, key) : NULL;
    if (mapping) return mapping->value;
    return fail(query, "%s.",
                arena_printf(&query->state.arena, "%s has no '%s'", described(query, value), key));
}

/* An object that is a map has its one value at "*", and its elements at "[0]" and so on. */
static Value load(Query *query, Value address) {
    if (has_key(query, address, "*")) return select_key(query, address, "*");
    const Region *region = query_region_at(query, address);
    return region ? state_load(&query->state, region, (size_t)address.offset) : (Value){0};
}

/* What is at an address, which has that type or none. */
static Value fetch(Query *query, Value address, const BlockType *type) {
    Value value = load(query, address);
    query->type = type;
    return block_type_has_parts(type) ? address : value;
}

/* The array or record in hand, or else what a pointer leads to; or NULL. */
static const BlockType *type_behind(const Query *query, Value value) {
    if (block_type_has_parts(query->type)) return query->type;
    return block_type_at(value.block.type, (uint64_t)value.offset);
}

/* A pointer to the first part of a whole is one to the whole too, so this goes inward. */
static Value select_member(Query *query, Value value, const char *name) {
    const BlockType *type = type_behind(query, value);
    for (; block_type_has_parts(type); type = type->members ? type->members->type : type->element)
        for (uint64_t i = 0; type->members && i < type->count; i++)
            if (strcmp(type->members[i].name, name) == 0)
                return fetch(query, moved(query, value, (Word)type->members[i].offset),
                             type->members[i].type);
    return select_key(query, value, name);
}

static Value look_up(Query *query, const char *name) {
    const Region *region = state_look_up(&query->state, name);
    if (region) return address_of(region);
    return fail(query, *name ? "There is no variable '%s' here." : "A name is missing.%s", name);
}

/* A label may be typed as it is shown, or as --ascii spells it. */
static const Region *find_labelled(Query *query, const char *label) {
    Style in_ascii = {MEDIUM_ASCII, .calculus = query->stepper->pen.style.calculus};
    Pen wanted = pen_new(&query->state.arena, in_ascii),
        found = pen_new(&query->state.arena, in_ascii);
    pen_put(&wanted, label);
    for (const Region *region = query->state.regions; region; region = region->hh.next) {
        if (!region->made.block.ordinal && !region_is_map(region)) continue;
        pen_clear(&found);
        notation_value(&found, address_of(region));
        if (strcmp(found.text.chars, wanted.text.chars) == 0) return region;
    }
    return NULL;
}

static Value read_name(Query *query, const char *name) {
    const Mapping *mapping = state_look_in_scopes(&query->state, name);
    if (mapping) return mapping->value;
    const Region *region = state_look_up(&query->state, name);
    if (region && region->made.size)
        return fetch(query, address_of(region), region->made.block.type);
    if (region) return address_of(region);
    region = find_labelled(query, name);
    if (region) return address_of(region);
    return strchr(name, '#') ? fail(query, "There is no block %s now.", name)
                             : look_up(query, name);
}

static Value read_enclosed(Query *query, const char *closer) {
    Value value = query_read(query);
    return take(query, *closer) ? value : fail(query, "A '%s' is missing.", closer);
}

static Value read_primary(Query *query) {
    if (take(query, '(')) return read_enclosed(query, ")");
    const char *word = query_take_word(query);
    if (isdigit((unsigned char)*word))
        return state_value(&query->state, (Word)strtoull(word, NULL, 0));
    return read_name(query, word);
}

static Value read_operand(Query *query) {
    query->type = NULL;
    if (take(query, '*')) {
        Value address = read_operand(query);
        return fetch(query, address, type_behind(query, address));
    }
    if (take(query, '&')) return look_up(query, query_take_word(query));
    Value value = read_primary(query);
    for (;;) {
        bool is_arrow = strncmp(query->rest, "->", 2) == 0;
        if (is_arrow) query->rest += 2;
        if (is_arrow || take(query, '.')) {
            value = select_member(query, value, query_take_word(query));
        } else if (take(query, '[')) {
            const BlockType *array = type_behind(query, value);
            const BlockType *element = array ? array->element : NULL;
            Word index = read_enclosed(query, "]").word;
            Word distance = word_mul(index, element ? (Word)element->size : WORD_BYTES);
            const char *key = arena_printf(&query->state.arena, "[%" PRId64 "]", index);
            value = has_key(query, value, key)
                        ? select_key(query, value, key)
                        : fetch(query, moved(query, value, distance), element);
        } else if (value.block.type && take(query, '^')) {
            value = fetch(query, value, type_behind(query, value));
        } else {
            return value;
        }
    }
}

Value query_read(Query *query) {
    if (strlen(query->rest) > LONGEST_QUERY) return fail(query, "%s", "That is too long to read.");
    Value value = read_operand(query);
    while (take(query, '+')) {
        Value other = moved(query, read_operand(query), 0);
        value = moved(query, value, other.word);
        query->type = NULL;
    }
    return value;
}

void query_require_end(Query *query) {
    if (!take(query, '\0')) fail(query, "'%s' is not understood. Type help.", query->rest);
}
