/* How a typing rule derives a premise, asks something of a type, and concludes. The same rules run
 * once as a program is loaded, for its errors, and again for each derivation of its types. */
#pragma once

#include <string.h>

#include "languages/prev23/eval/trace/trace.h"

#define RULE static

typedef const Type *TypeRef;

typedef struct {
    Arena *arena;
    Equalities equalities;
    Diagnostics *diagnostics; /* only the first time */
    Machine *m;               /* only after it */
} Typer;

#define TELL(t, what, ...) \
    ((t)->m && (t)->m->is_watched ? prev23_trace_##what((t)->m, __VA_ARGS__) : (void)0)

/* Sets of types, by their kinds. */
enum {
    VOID = 1 << TYPE_VOID,
    POINTERS = 1 << TYPE_POINTER,
    ARRAYS = 1 << TYPE_ARRAY,
    RECORDS = 1 << TYPE_RECORD,
    ORDERED = 1 << TYPE_CHAR | 1 << TYPE_INT | POINTERS,
    SCALARS = 1 << TYPE_BOOL | ORDERED,
    NOT_VOID = SCALARS | ARRAYS | RECORDS,
};

/* ⟦node⟧ISTYPE or ⟦node⟧OFTYPE */
static TypeRef premise(Typer *t, Node *node);

static TypeRef premise_at(Typer *t, uint32_t number, Node *node) {
    TELL(t, aim_at, number);
    return premise(t, node);
}

static void begin(Typer *t, Rule rule, const Node *node) { TELL(t, enter, rule, node); }

static TypeRef conclude(Typer *t, Rule rule, TypeRef type) {
    TELL(t, conclude_type, rule, type);
    return type;
}

/* A line above a rule's bar, counted from 1, and the phrase that it is about. */
typedef struct {
    Rule rule;
    int line;
    const Node *phrase;
    const char *role; /* "the index" */
} Need;

/* A declared name, with what it stands for. */
static const char *shown(Typer *t, TypeRef type) {
    Text text = text_new(t->arena);
    prev23_put_type(&text, type);
    if (type->kind != TYPE_NAMED) return text.chars;
    text_put(&text, ", that is ");
    prev23_put_type(&text, actual(type));
    return text.chars;
}

static void fail(Typer *t, Need need, const char *fault) {
    const char *line = general(need.rule)->clauses;
    for (int i = 1; i < need.line; i++) line = strchr(line, '\n') + 1;
    diagnostics_error(t->diagnostics, need.phrase->span, "%s %s; the rule %s needs: %.*s",
                      need.role, fault, general(need.rule)->id, (int)strcspn(line, "\n"), line);
}

static void require_equal(Typer *t, Need need, TypeRef found, TypeRef wanted) {
    if (prev23_equal(&t->equalities, found, wanted)) {
        TELL(t, equal, found, wanted);
        return;
    }
    fail(t, need,
         arena_printf(t->arena, "has the type %s, and not %s", shown(t, found), shown(t, wanted)));
    if (kind_of(found) == TYPE_POINTER && kind_of(wanted) == TYPE_POINTER &&
        (found == &PREV23_NIL_TYPE || wanted == &PREV23_NIL_TYPE))
        diagnostics_note(t->diagnostics, (Span){0}, "nil needs a cast, as in (nil : ^int)");
}

static const char *words_for(unsigned kinds) {
    switch (kinds) {
    case POINTERS: return "a pointer";
    case ARRAYS: return "an array";
    case RECORDS: return "a record";
    case ORDERED: return "char, int or a pointer";
    case SCALARS: return "bool, char, int or a pointer";
    case NOT_VOID: return "other than void";
    default: return "void, bool, char, int or a pointer";
    }
}

/* False too for a phrase whose own error is already reported. */
static bool require_among(Typer *t, Need need, TypeRef found, unsigned kinds) {
    bool is_among = 1U << kind_of(found) & kinds;
    bool is_plain_to_see = kinds == 1U << found->kind;
    if (is_among && !is_plain_to_see) TELL(t, among, found, words_for(kinds));
    if (!is_among && kind_of(found) != TYPE_WRONG)
        fail(t, need,
             kinds == NOT_VOID ? "has the type void"
                               : arena_printf(t->arena, "has the type %s, which is not %s",
                                              shown(t, found), words_for(kinds)));
    return is_among;
}

/* §3.3. An index or a component is of an lvalue, since no other phrase is an array or a record. */
static void require_lvalue(Typer *t, Need need) {
    const Node *e = need.phrase;
    while (e->kind == NODE_PAREN) e = e->operand;
    if (e->kind == NODE_NAME || e->kind == NODE_DEREF || e->kind == NODE_INDEX ||
        e->kind == NODE_FIELD)
        TELL(t, lvalue, need.phrase);
    else
        fail(t, need, "is no lvalue, as a variable, e^, e[i] and e.x are");
}

static void require_room(Typer *t, const Node *phrase, TypeRef type) {
    if (type->size > MAX_BLOCK_SIZE)
        diagnostics_error(t->diagnostics, phrase->span,
                          "this type is too large for memory; it has %lld bytes, and the limit "
                          "for one block is %u",
                          (long long)type->size, MAX_BLOCK_SIZE);
}

static TypeRef pointer_to(Typer *t, TypeRef element) {
    return arena_copy(t->arena, &(Type){TYPE_POINTER, .size = WORD_BYTES, .element = element},
                      sizeof(Type));
}
