#include "languages/prev23/parser/types.h"

#include <inttypes.h>
#include <stdlib.h>

const Type PREV23_ATOMS[] = {
    {TYPE_VOID, .size = 0},         {TYPE_CHAR, .size = WORD_BYTES},
    {TYPE_INT, .size = WORD_BYTES}, {TYPE_BOOL, .size = WORD_BYTES},
    {TYPE_WRONG, .size = 0},
};
const Type PREV23_NIL_TYPE = {TYPE_POINTER, .size = WORD_BYTES,
                              .element = &PREV23_ATOMS[TYPE_VOID]};
const Type PREV23_STRING_TYPE = {TYPE_POINTER, .size = WORD_BYTES,
                                 .element = &PREV23_ATOMS[TYPE_CHAR]};

static const Type *measure(const Type *given, Diagnostics *diagnostics, int depth);

static const Type *measure_part(Type *whole, const Type *part, Diagnostics *diagnostics,
                                int depth) {
    const Type *measured = measure(part, diagnostics, depth);
    if (measured->kind != TYPE_WRONG && part->height >= whole->height)
        whole->height = part->height + 1;
    return measured;
}

/* False if the size overflows. */
static bool measure_parts(Type *type, Diagnostics *diagnostics, int depth) {
    if (type->kind == TYPE_NAMED) {
        type->element = measure_part(type, type->phrase->described->type, diagnostics, depth);
        type->size = type->element->size;
        return true;
    }
    if (type->kind == TYPE_ARRAY)
        return !__builtin_mul_overflow(measure_part(type, type->element, diagnostics, depth)->size,
                                       type->length, &type->size);
    for (uint32_t i = 0; i < type->phrase->items.count; i++) {
        Node *component = type->phrase->items.at[i];
        component->constant = type->size;
        if (__builtin_add_overflow(measure_part(type, component->type, diagnostics, depth)->size,
                                   type->size, &type->size))
            return false;
    }
    return true;
}

/* Gives the actual type. It does not look behind a pointer, so any cycle that it meets is wrong. */
static const Type *measure(const Type *given, Diagnostics *diagnostics, int depth) {
    if (given->state == MEASURED) return actual(given);
    Type *type = (Type *)given; /* only the constants are const, and they are measured */
    const Node *phrase = type->phrase;
    if (type->state == BEING_MEASURED) {
        if (type->kind == TYPE_NAMED && !type->element)
            diagnostics_error(diagnostics, phrase->name_span,
                              "the type '%s' is cyclic: it is or contains itself, so it has no "
                              "finite size; a type may recur only through ^",
                              phrase->name->text);
        if (type->kind == TYPE_NAMED) type->element = atom(TYPE_WRONG);
        return atom(TYPE_WRONG);
    }
    type->state = BEING_MEASURED;
    bool overflows = depth <= MAX_TREE_HEIGHT && !measure_parts(type, diagnostics, depth + 1);
    if (depth > MAX_TREE_HEIGHT || type->height > MAX_TREE_HEIGHT) {
        diagnostics_error(diagnostics, phrase->span,
                          "this type is nested too deeply; the limit is %d levels, and each name "
                          "on the way is one",
                          MAX_TREE_HEIGHT);
        *type = *atom(TYPE_WRONG);
    } else if (overflows) {
        diagnostics_error(diagnostics, phrase->span,
                          "this type is too large for memory; the limit is %" PRId64 " bytes",
                          INT64_MAX);
        *type = *atom(TYPE_WRONG);
    }
    type->state = MEASURED;
    return actual(type);
}

void prev23_measure(const Type *type, Diagnostics *diagnostics) { measure(type, diagnostics, 0); }

static int compare_with_component(const void *name, const void *component) {
    return (int)((const Name *)name)->id - (int)(*(const Node *const *)component)->name->id;
}

const Node *prev23_component(const Type *record, const Name *name) {
    const Node **found = bsearch(name, record->by_name, record->phrase->items.count,
                                 sizeof *record->by_name, compare_with_component);
    return found ? *found : NULL;
}

static const Type *representative(const Equalities *known, const Type *type) {
    type = actual(type);
    while (known->same[type->id]) type = known->same[type->id];
    return type;
}

static void require_equal(Equalities *known, const Type *a, const Type *b) {
    LIST_PUSH(known->arena, &known->pairs, a);
    LIST_PUSH(known->arena, &known->pairs, b);
}

/* Takes the two for equal while their parts are compared, which is what ends a cycle. */
static bool may_be_equal(Equalities *known, const Type *a, const Type *b) {
    if (a == b || a->kind == TYPE_WRONG || b->kind == TYPE_WRONG) return true;
    if (a->kind != b->kind || a->length != b->length) return false;
    if (a->id && b->id) {
        const Type *later = a->id > b->id ? a : b;
        known->same[later->id] = later == a ? b : a;
        LIST_PUSH(known->arena, &known->assumed, later);
    }
    if (a->kind != TYPE_RECORD) require_equal(known, a->element, b->element);
    for (Word i = 0; a->kind == TYPE_RECORD && i < a->length; i++)
        require_equal(known, a->phrase->items.at[i]->type, b->phrase->items.at[i]->type);
    return true;
}

bool prev23_equal(Equalities *known, const Type *a, const Type *b) {
    known->pairs.count = known->assumed.count = 0;
    for (require_equal(known, a, b); known->pairs.count > 0;) {
        b = representative(known, known->pairs.at[--known->pairs.count]);
        a = representative(known, known->pairs.at[--known->pairs.count]);
        if (may_be_equal(known, a, b)) continue;
        while (known->assumed.count)
            known->same[known->assumed.at[--known->assumed.count]->id] = NULL;
        return false;
    }
    return true;
}

static void put_type(Text *text, const Type *type, size_t limit) {
    static const char WORDS[][sizeof "void"] = {"void", "char", "int",  "bool",
                                                "?",    "ptr(", "arr(", "rec("};
    if (text->length > limit) {
        text_put(text, "…");
        return;
    }
    if (type->kind == TYPE_NAMED) {
        text_printf(text, "%.200s", type->phrase->name->text);
        return;
    }
    text_put(text, WORDS[type->kind]);
    if (type->kind == TYPE_ARRAY) text_printf(text, "%" PRId64 " × ", type->length);
    if (type->element) put_type(text, type->element, limit);
    for (Word i = 0; type->kind == TYPE_RECORD && i < type->length; i++) {
        const Node *component = type->phrase->items.at[i];
        bool is_cut = text->length > limit;
        text_put(text, i ? ", " : "");
        if (!is_cut) text_printf(text, "%.200s: ", component->name->text);
        put_type(text, component->type, limit);
        if (is_cut) break;
    }
    if (type->kind >= TYPE_POINTER) text_put_char(text, ')');
}

void prev23_put_type(Text *text, const Type *type) {
    enum { LONGEST_TYPE = 100 };
    put_type(text, type, text->length + LONGEST_TYPE);
}
