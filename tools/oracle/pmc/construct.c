#include "tools/oracle/pmc/construct.h"

#include "eval/form.h"
#include "runtime/library/table.h"

/* A part of a statement takes a rule of the whole. A block or a loop is one construct, whatever it
 * holds. */
Construct construct_of(const Node *node) {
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

RuleList construct_rules(Construct construct) {
    static const char *const choices[] = {
        "EQ_TRUE EQ_FALSE",
        "LT_TRUE LT_FALSE",
        "LE_TRUE LE_FALSE",
        "TERN_TRUE TERN_FALSE",
        "IF_TRUE IF_FALSE",
        "ASSERT_TRUE ASSERT_FALSE",
        "WHILE_FALSE WHILE_TRUE_NONE WHILE_TRUE_SOME WHILE_CNT_NONE WHILE_CNT_SOME WHILE_BRK",
        "WHILE_TRUE_NONE_DO WHILE_TRUE_SOME_DO WHILE_CNT_NONE_DO WHILE_CNT_SOME_DO WHILE_BRK_DO",
        "TRY_NIL TRY_CAUGHT TRY_UNCAUGHT",
        "DECL_NONE DECL_CST DECL_STR"};
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        RuleList rules = rules_parse(choices[i]);
        if (rules.at[0] == construct) return rules;
    }
    return (RuleList){{construct}, 1};
}

const char *construct_kin(Construct construct) {
    switch (rule_section(construct)) {
    case SECTION_READING:
    case SECTION_UNARY:
    case SECTION_BINARY:
    case SECTION_ASSIGNMENTS:
    case SECTION_CALLS:
    case SECTION_CONTROL_FLOW: return rule_id(construct == RULE_MOD ? RULE_DIV : construct);
    default: return section_number(rule_section(construct));
    }
}

Gives construct_result(const Symbol *callee) {
    if (!callee || callee->kind != SYMBOL_LIBRARY) return GIVES_OTHER;
    Kind kind = library_signatures[callee->index].result;
    return kind == KIND_INT       ? GIVES_INT
           : kind == KIND_LONG    ? GIVES_LONG
           : kind == KIND_POINTER ? GIVES_POINTER
                                  : GIVES_OTHER;
}
