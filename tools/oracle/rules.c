#include "tools/oracle/rules.h"

#include <stdio.h>
#include <string.h>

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

static Rule rule_of_unary(const Node *node) {
    const Node *operand = node->operand;
    int place = operand->kind == NODE_VAR ? 0 : operand->op == S_INDEX ? 1 : 2;
    static const Rule addresses[] = {RULE_VAR_ADDR, RULE_IDX_ADDR, RULE_PTR_ADDR};
    static const Rule increments[] = {RULE_VAR_POST_INC, RULE_IDX_POST_INC, RULE_PTR_POST_INC};
    switch (node->op) {
    case M_MINUS: return RULE_NEG;
    case M_NOT: return RULE_NOT;
    case M_DEREF: return RULE_PTR;
    case M_ADDR: return addresses[place];
    default: return increments[place] + (node->op - M_POST_INC);
    }
}

static Rule first_rule(const Node *node) {
    static const Rule by_operator[OPERATOR_COUNT] = {
        [S_MUL] = RULE_MUL,    [S_ADD] = RULE_ADD,    [S_SUB] = RULE_SUB,    [S_DIV] = RULE_DIV,
        [S_MOD] = RULE_MOD,    [S_SHL] = RULE_SHL,    [S_SHR] = RULE_SHR,    [S_AND] = RULE_AND,
        [S_OR] = RULE_IOR,     [S_XOR] = RULE_XOR,    [S_INDEX] = RULE_IDX,  [C_EQ] = RULE_EQ_TRUE,
        [C_LT] = RULE_LT_TRUE, [C_LE] = RULE_LE_TRUE, [C_NE] = RULE_NE_TRUE, [C_GT] = RULE_GT_TRUE,
        [C_GE] = RULE_GE_TRUE};
    static const Rule by_kind[] = {[NODE_VAR] = RULE_VAR,
                                   [NODE_CST] = RULE_CST,
                                   [NODE_STRING] = RULE_STR,
                                   [NODE_SET_VAR] = RULE_VAR_SET,
                                   [NODE_SET_ARRAY] = RULE_IDX_SET,
                                   [NODE_SET_DEREF] = RULE_PTR_SET,
                                   [NODE_OPSET_VAR] = RULE_VAR_OPSET,
                                   [NODE_OPSET_ARRAY] = RULE_IDX_OPSET,
                                   [NODE_OPSET_DEREF] = RULE_PTR_OPSET,
                                   [NODE_EIF] = RULE_TERN_TRUE,
                                   [NODE_ESEQ] = RULE_SEQ,
                                   [NODE_CALL] = RULE_CALL,
                                   [NODE_ASSERT] = RULE_ASSERT_TRUE,
                                   [NODE_VA_START] = RULE_VA_START,
                                   [NODE_VA_ARG] = RULE_VA_ARG,
                                   [NODE_CEXPR] = RULE_EXPR,
                                   [NODE_CIF] = RULE_IF_TRUE,
                                   [NODE_CBLOCK] = RULE_BLOCK_1,
                                   [NODE_CLOCAL] = RULE_LOCAL_1,
                                   [NODE_CWHILE] = RULE_WHILE_FALSE,
                                   [NODE_CBREAK] = RULE_BREAK,
                                   [NODE_CCONTINUE] = RULE_CONTINUE,
                                   [NODE_CRETURN] = RULE_RETURN_SOME,
                                   [NODE_CTHROW] = RULE_THROW,
                                   [NODE_CSWITCH] = RULE_SWITCH,
                                   [NODE_CTRY] = RULE_TRY_NIL,
                                   [NODE_CASE] = RULE_SWITCH,
                                   [NODE_CATCH] = RULE_TRY_CAUGHT,
                                   [NODE_CDECL] = RULE_LOCAL_1,
                                   [NODE_CFUN] = RULE_FUN,
                                   [NODE_PROGRAM] = RULE_PROG};
    SymbolKind meaning = node->symbol ? node->symbol->kind : SYMBOL_UNKNOWN;
    if (node->kind == NODE_OP1) return rule_of_unary(node);
    if (node->kind == NODE_OP2 || node->kind == NODE_CMP) return by_operator[node->op];
    if (node->kind == NODE_CALL && meaning == SYMBOL_LIBRARY) return RULE_CALL_LIB;
    if (node->kind == NODE_CDECL && meaning == SYMBOL_GLOBAL) return RULE_DECL_NONE;
    if (node->kind == NODE_CWHILE && !node->tests_first) return RULE_WHILE_TRUE_NONE_DO;
    if (node->kind == NODE_CRETURN && !node->operand) return RULE_RETURN_NONE;
    return by_kind[node->kind];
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

RuleRange rules_of_node(const Node *node) { return rules_starting_at(first_rule(node)); }
