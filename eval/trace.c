#include "eval/trace.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

static void count(const Machine *m, Rule rule) {
    uint64_t *counts = m->runtime.options->rule_counts;
    if (counts) counts[rule]++;
}

void trace_start(Machine *m) {}
void trace_finish(Machine *m) {}
void trace_halting(Machine *m) {}
void trace_enter(Machine *m, const Node *node, Outcome in) {}
void trace_enter_operation(Machine *m, const Node *opset, Outcome old, Outcome assigned) {
    count(m, RULE_CST);
    count(m, RULE_CST);
}
void trace_enter_callback(Machine *m, Word function) {}
void trace_conclude(Machine *m, Rule rule, Outcome out) { count(m, rule); }
void trace_hand_over(Machine *m, Rule rule, const Node *node, uint32_t done, Outcome in) {
    count(m, rule);
}
void trace_relation(Machine *m, Outcome left, const char *relation, Outcome right) {}
void trace_in_domain(Machine *m, Word address) {}
void trace_bind(Machine *m, const Symbol *variable) {}
void trace_write_variable(Machine *m, const Symbol *variable) {}
uint32_t trace_scope_mark(const Machine *m) { return 0; }
void trace_unbind(Machine *m, uint32_t mark) {}
void trace_call(Machine *m) {}
void trace_return(Machine *m) {}
