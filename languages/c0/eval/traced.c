/* The rules, reporting every transition. */
#define TRACED true
#include "languages/c0/eval/judgement.h"

static Val judge(Machine *m, const Node *node, Val *eta) {
    const Shape shape = 0;
    switch (node->kind) {
#define AS_CASE(kind, judgement) \
    case NODE_##kind: return judgement;
        JUDGEMENTS(AS_CASE)
    default: UNREACHABLE();
    }
}

Val c0_run_traced(Machine *m) { return whole_program(m); }
