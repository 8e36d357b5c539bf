/* Compiles the rules once for each shape in shapes.def, and lists those shapes in SHAPES. */
#pragma once

#include "eval/builds/entries.h"

static const Shape any = {0};
static const Shape absent = {.form = FORM_ABSENT};

/* `flatten` also inlines the instances of the parts, which the compiler finds in the shape. */
#define SHAPE(name, form_name, ...)                                                            \
    static Instance run_##name;                                                                \
    static const Shape name = {.instance = run_##name, .form = FORM_##form_name, __VA_ARGS__}; \
    __attribute__((flatten)) static Outcome run_##name(Machine *m, const Node *node) {         \
        return rule_##form_name(m, (Phrase){node, &(name)}, value(0));                         \
    }
#include "eval/builds/shapes.def"
#undef SHAPE

static const Shape *const SHAPES[] = {
#define SHAPE(name, ...) &(name),
#include "eval/builds/shapes.def"
#undef SHAPE
};
