#include "tools/oracle/rules.h"

#include <stdio.h>
#include <string.h>

#include "eval/form.h"
#include "parser/program.h"

bool rules_is_empty(const RuleSet *set) { return !memchr(set->has, true, sizeof set->has); }

bool rules_contains(const RuleList *list, Rule rule) {
    for (unsigned i = 0; i < list->count; i++)
        if (list->at[i] == rule) return true;
    return false;
}

void rules_append(RuleList *list, Rule rule) {
    if (!rules_contains(list, rule)) list->at[list->count++] = rule;
}

RuleList rules_parse(const char *ids) {
    RuleList list = {0};
    char id[32];
    for (int length; sscanf(ids, "%31s%n", id, &length) == 1; ids += length)
        if (rule_with_id(id) != RULE_COUNT) rules_append(&list, rule_with_id(id));
    return list;
}

/* A part of a statement takes a rule of the whole. A block or a loop has one range, whatever it
 * holds. */
static Rule start_of_range(const Node *node) {
    bool is_global = node->symbol && node->symbol->kind == SYMBOL_GLOBAL;
    switch (node->kind) {
    case NODE_CASE: return RULE_SWITCH;
    case NODE_CATCH: return RULE_TRY_CAUGHT;
    case NODE_CDECL: return is_global ? RULE_DECL_NONE : RULE_LOCAL_1;
    case NODE_CBLOCK: return RULE_BLOCK_1;
    case NODE_CWHILE: return node->tests_first ? RULE_WHILE_FALSE : RULE_WHILE_TRUE_NONE_DO;
    default: return form_first_rule(node);
    }
}

RuleRange rules_starting_at(Rule first) {
    static const RuleRange ranges[] = {
        {RULE_EQ_TRUE, RULE_EQ_FALSE},      {RULE_LT_TRUE, RULE_LT_FALSE},
        {RULE_LE_TRUE, RULE_LE_FALSE},      {RULE_TERN_TRUE, RULE_TERN_FALSE},
        {RULE_IF_TRUE, RULE_IF_FALSE},      {RULE_ASSERT_TRUE, RULE_ASSERT_FALSE},
        {RULE_WHILE_FALSE, RULE_WHILE_BRK}, {RULE_WHILE_TRUE_NONE_DO, RULE_WHILE_BRK_DO},
        {RULE_TRY_NIL, RULE_TRY_UNCAUGHT},  {RULE_DECL_NONE, RULE_DECL_STR}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (ranges[i].first == first) return ranges[i];
    return (RuleRange){first, first};
}

RuleRange rules_of_node(const Node *node) { return rules_starting_at(start_of_range(node)); }

static bool divides(Rule rule) { return rule == RULE_DIV || rule == RULE_MOD; }

bool rules_are_akin(Rule a, Rule b) {
    if (rule_section(a) != rule_section(b)) return false;
    switch (rule_section(a)) {
    case SECTION_READING:
    case SECTION_UNARY:
    case SECTION_BINARY:
    case SECTION_CONTROL_FLOW: return a == b || (divides(a) && divides(b));
    default: return true;
    }
}
