/* The ways in which a run fails. */
#pragma once

#include "languages/while/eval/machine.h"

/* What a judgement is about, and what goes into it beside the Machine. */
typedef struct {
    const Node *node;
    Stage stage;
    Result r;  /* of an extended term: what the premise before it gave */
    Val early; /* and what an earlier one gave: v₁, the closure or the object */
} Input;

/* No rule fits; `rule` comes nearest. `culprit` is not what the rule needs. */
COLD _Noreturn void while_stuck(Machine *m, Rule rule, const Input *input, Val culprit);
/* The copy is made only on the way there, so that the Input can stay in registers. */
INLINE _Noreturn void stuck(Machine *m, Rule rule, Input input, Val culprit) {
    while_stuck(m, rule, &(Input){input.node, input.stage, input.r, input.early}, culprit);
}

/* The result is err, from here. Nothing intercepts that, so the run will end with it. */
COLD Result while_err(Machine *m, Rule rule, const Node *node);

COLD _Noreturn void while_end_by_budget(Machine *m, const Node *node, const char *message);
COLD _Noreturn void while_out_of_steps(Machine *m, const Node *node);
/* Pays for more stack, or ends the run because a limit is reached. */
COLD void while_extend_stack(Machine *m, const Node *application, size_t gap);
