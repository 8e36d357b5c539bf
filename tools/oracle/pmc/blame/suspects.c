#include "tools/oracle/pmc/blame/suspects.h"

#include <stdlib.h>
#include <string.h>

static void add_unrun(RuleSet *used, const Node *node) {
    RuleList rules = construct_rules(construct_of(node));
    bool has_one = false;
    for (unsigned i = 0; i < rules.count; i++) has_one |= used->has[rules.at[i]];
    if (!has_one) used->has[rules.at[0]] = true;
    for (Children each = tree_children(node); tree_next(&each);) add_unrun(used, each.child);
}

RuleSet suspects_used(Job *job, const Subject *subject) {
    RuleSet used = reference_run(job, job->arena, subject, (Mode){.counts_rules = true}).rules;
    add_unrun(&used, subject->program->root);
    return used;
}

/* A reduction puts these in the place of anything else, and nearly every program has them. So they
 * say least, and the earlier in this list the less. */
static const RuleList *usual_rules(void) {
    static RuleList usual;
    if (usual.count == 0)
        usual = rules_parse(
            "EXPR BLOCK_1 LOCAL_0 PROG VAR CST STR RETURN_SOME CALL_LIB VAR_SET ADD NEG CALL "
            "FUN DECL_NONE LOCAL_1 BLOCK_0 IDX_SET IDX WHILE_FALSE THROW SEQ TRY_NIL TRY_CAUGHT");
    return &usual;
}

bool suspects_is_usual(Rule rule) { return rules_contains(usual_rules(), rule); }

/* Compiled code has nothing like the rules that pass a flag on. */
static unsigned rarity(Rule rule) {
    const RuleList *usual = usual_rules();
    unsigned place = 0;
    while (place < usual->count && usual->at[place] != rule) place++;
    return rule_is_flag_rule(rule) ? 0 : 1 + place;
}

static int by_rarity(const void *a, const void *b) {
    Rule first = *(const Rule *)a, second = *(const Rule *)b;
    if (rarity(first) != rarity(second)) return rarity(first) > rarity(second) ? -1 : 1;
    return strcmp(rule_id(first), rule_id(second));
}

RuleList suspects_rank(const RuleSet *rules) {
    RuleList list = {0};
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        if (rules->has[rule]) rules_append(&list, rule);
    qsort(list.at, list.count, sizeof(Rule), by_rarity);
    return list;
}

void suspects_add(RuleList *suspects, const RuleList *rules, const RuleSet *used) {
    bool has_one = false;
    for (unsigned i = 0; i < rules->count; i++) {
        if (used->has[rules->at[i]]) rules_append(suspects, rules->at[i]);
        has_one |= used->has[rules->at[i]];
    }
    if (!has_one) rules_append(suspects, rules->at[0]);
}

void suspects_add_constructs(RuleList *suspects, const RuleSet *constructs, const RuleSet *used) {
    RuleList ranked = suspects_rank(constructs);
    for (unsigned i = 0; i < ranked.count; i++) {
        RuleList rules = construct_rules(ranked.at[i]);
        qsort(rules.at, rules.count, sizeof(Rule), by_rarity);
        suspects_add(suspects, &rules, used);
    }
}

/* In `3 = 4` and `3++` nothing is wrong with the 3: it is the rule above it that needs a place. */
static bool needs_place_at(const Node *node, Span span) {
    if (node->sugar == SUGAR_INDEXED_STORE) node = node->parts[0];
    if (node->kind != NODE_OP1 || node->operand->kind == NODE_VAR) return false;
    bool needs_place = node->op == M_ADDR || node->op == M_PRE_INC || node->op == M_POST_INC ||
                       node->op == M_PRE_DEC || node->op == M_POST_DEC;
    const Span *place = &node->operand->span;
    return needs_place && place->begin == span.begin && place->end == span.end;
}

static const Node *innermost(const Node *node, Span span) {
    if (needs_place_at(node, span)) return node;
    for (Children each = tree_children(node); tree_next(&each);)
        if (each.child->span.begin <= span.begin && span.end <= each.child->span.end)
            return innermost(each.child, span);
    return node;
}

Construct suspects_of_error(const Program *program) {
    Span span = diagnostics_first_error(&program->base.diagnostics)->span;
    if (!program->root || !span_is_known(span)) return RULE_PROG;
    return construct_of(innermost(program->root, span));
}
