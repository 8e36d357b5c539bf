/* The rules, for a plain run: an instance for each kind of node, and for each shape in the list. */
#define TRACED false
#include "languages/c0/eval/judgement.h"

#define AS_FUNCTIONS(kind, judgement)                                              \
    INLINE Val judge_##kind(Machine *m, const Node *node, Val *eta, Shape shape) { \
        (void)m, (void)node, (void)eta, (void)shape;                               \
        return judgement;                                                          \
    }                                                                              \
    static Val any_##kind(Machine *m, const Node *node, Val *eta) {                \
        return judge_##kind(m, node, eta, 0);                                      \
    }
JUDGEMENTS(AS_FUNCTIONS) // NOLINT(readability-non-const-parameter): each is a Runner

#define NAME_OF(kind, form, op, left, right, width, second) \
    kind##_##form##_##op##_##left##_##right##_##width##_##second
#define SHAPE_OF(form, op, left, right, width, second) \
    SHAPE(IS_##form, op, IS_##left, IS_##right, width, IS_##second)

#define INSTANCE(kind, ...)                                                          \
    static Val NAME_OF(kind, __VA_ARGS__)(Machine * m, const Node *node, Val *eta) { \
        return judge_##kind(m, node, eta, SHAPE_OF(__VA_ARGS__));                    \
    }
#include "languages/c0/eval/shapes.def"
#undef INSTANCE

// clang-format off
#define KEY(kind, shape) ((Shape)(kind) << SHAPE_BITS | (shape))
#define AS_CASE(kind, judgement) case KEY(NODE_##kind, 0): return any_##kind;
#define INSTANCE(kind, ...) \
    case KEY(NODE_##kind, SHAPE_OF(__VA_ARGS__)): return NAME_OF(kind, __VA_ARGS__);
// clang-format on

Runner *c0_instance(NodeKind kind, Shape shape) {
    switch (KEY(kind, shape)) {
        JUDGEMENTS(AS_CASE)
#include "languages/c0/eval/shapes.def"
    default: return NULL;
    }
}

Val c0_run(Machine *m) { return whole_program(m); }
