/* Compiles the rules once for each shape in shapes.def, and lists those shapes in SHAPES. */
#pragma once

#include "eval/builds/entries.h"
#include "eval/builds/specialise.h"

static const Shape any = {0};
enum { SIZE_any = 0 };

#define DISTANCE(part, distance) (SIZE_##part > 0 ? (distance) : 0)

/* `flatten` also inlines the instances of the parts, which the compiler finds in the shape. */
#define SHAPE(name, rule, a, b, c, ...)                                                 \
    enum { SIZE_##name = 1 + SIZE_##a + SIZE_##b + SIZE_##c };                          \
    static Instance run_##name;                                                         \
    static const Shape name = {.instance = (AnyInstance)run_##name,                     \
                               .form = FORM_##rule,                                     \
                               .parts = {&(a), &(b), &(c)},                             \
                               .size = SIZE_##name,                                     \
                               .distances = {DISTANCE(a, 1), DISTANCE(b, 1 + SIZE_##a), \
                                             DISTANCE(c, 1 + SIZE_##a + SIZE_##b)},     \
                               __VA_ARGS__};                                            \
    __attribute__((flatten)) static Returned run_##name(Machine *m, const Node *node) { \
        return returned(rule_##rule(m, (Phrase){node, &(name)}, value(0)));             \
    }
#include "eval/builds/shapes.def"
#undef SHAPE

static const Shape *const SHAPES[] = {
#define SHAPE(name, ...) &(name),
#include "eval/builds/shapes.def"
#undef SHAPE
};

static Returned run_first_call(Machine *m, const Node *stand_in) {
    (void)stand_in;
    const Symbol *called = m->now.activation->function->symbol;
    const Node *body = specialise(m->specialiser, called->declaration->body);
    m->functions[called->index].body = body;
    return returned(premise(m, phrase(body), value(0)));
}

static const Specialised FIRST_CALL = {.instance = (AnyInstance)run_first_call};
