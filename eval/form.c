#include "eval/form.h"

#include "parser/program.h"

/* A place is x, a[i] or *p. */
static Form by_place(const Node *place, Form variable, Form element, Form pointee) {
    if (place->kind == NODE_VAR) return variable;
    return place->op == S_INDEX ? element : pointee;
}

static Form form_of_unary(const Node *e) {
    switch (e->op) {
    case M_MINUS: return FORM_neg;
    case M_NOT: return FORM_not;
    case M_DEREF: return FORM_ptr;
    case M_ADDR: return by_place(e->operand, FORM_var_addr, FORM_idx_addr, FORM_ptr_addr);
    default:
        return by_place(e->operand, FORM_var_increment, FORM_idx_increment, FORM_ptr_increment);
    }
}

Form form_of(const Node *node) {
    if (!node) return FORM_NONE;
    switch (node->kind) {
    case NODE_VAR: return FORM_var;
    case NODE_CST: return FORM_cst;
    case NODE_STRING: return FORM_str;
    case NODE_OP1: return form_of_unary(node);
    case NODE_OP2: return node->op == S_INDEX ? FORM_idx : FORM_op2;
    case NODE_CMP: return FORM_cmp;
    case NODE_SET_VAR: return FORM_var_set;
    case NODE_SET_ARRAY: return FORM_idx_set;
    case NODE_SET_DEREF: return FORM_ptr_set;
    case NODE_OPSET_VAR: return FORM_var_opset;
    case NODE_OPSET_ARRAY: return FORM_idx_opset;
    case NODE_OPSET_DEREF: return FORM_ptr_opset;
    case NODE_EIF: return FORM_tern;
    case NODE_ESEQ: return FORM_seq;
    case NODE_CALL: return FORM_call;
    case NODE_ASSERT: return FORM_assert;
    case NODE_VA_START: return FORM_va_start;
    case NODE_VA_ARG: return FORM_va_arg;
    case NODE_CEXPR: return FORM_expr;
    case NODE_CIF: return FORM_if;
    case NODE_CBLOCK: return FORM_block;
    case NODE_CLOCAL: return FORM_local;
    case NODE_CWHILE: return node->tests_first ? FORM_while : FORM_do_while;
    case NODE_CBREAK: return FORM_break;
    case NODE_CCONTINUE: return FORM_continue;
    case NODE_CRETURN: return node->operand ? FORM_return_some : FORM_return_none;
    case NODE_CTHROW: return FORM_throw;
    case NODE_CSWITCH: return FORM_switch;
    case NODE_CTRY: return FORM_try;
    case NODE_CDECL: return FORM_decl;
    case NODE_CFUN: return FORM_fun;
    case NODE_PROGRAM: return FORM_prog;
    case NODE_CASE:
    case NODE_CATCH: break;
    }
    return FORM_NONE;
}

/* Where the operator chooses among rules, they are in the order of the operators. */
Rule form_binary_rule(Operator op) { return RULE_MUL + (op - S_MUL); }

Rule form_first_rule(const Node *node) {
    static const Rule BY_FORM[FORM_COUNT] = {
        // clang-format off
        [FORM_var] = RULE_VAR, [FORM_cst] = RULE_CST, [FORM_str] = RULE_STR, [FORM_idx] = RULE_IDX,
        [FORM_neg] = RULE_NEG, [FORM_not] = RULE_NOT, [FORM_var_addr] = RULE_VAR_ADDR,
        [FORM_idx_addr] = RULE_IDX_ADDR, [FORM_ptr_addr] = RULE_PTR_ADDR, [FORM_ptr] = RULE_PTR,
        [FORM_var_set] = RULE_VAR_SET, [FORM_idx_set] = RULE_IDX_SET, [FORM_ptr_set] = RULE_PTR_SET,
        [FORM_var_increment] = RULE_VAR_POST_INC, [FORM_idx_increment] = RULE_IDX_POST_INC,
        [FORM_ptr_increment] = RULE_PTR_POST_INC, [FORM_var_opset] = RULE_VAR_OPSET,
        [FORM_idx_opset] = RULE_IDX_OPSET, [FORM_ptr_opset] = RULE_PTR_OPSET,
        [FORM_tern] = RULE_TERN_TRUE, [FORM_seq] = RULE_SEQ, [FORM_assert] = RULE_ASSERT_TRUE,
        [FORM_va_start] = RULE_VA_START, [FORM_va_arg] = RULE_VA_ARG, [FORM_expr] = RULE_EXPR,
        [FORM_if] = RULE_IF_TRUE, [FORM_break] = RULE_BREAK, [FORM_continue] = RULE_CONTINUE,
        [FORM_return_none] = RULE_RETURN_NONE, [FORM_return_some] = RULE_RETURN_SOME,
        [FORM_switch] = RULE_SWITCH, [FORM_throw] = RULE_THROW, [FORM_try] = RULE_TRY_NIL,
        [FORM_fun] = RULE_FUN, [FORM_prog] = RULE_PROG,
        // clang-format on
    };
    Form form = form_of(node);
    switch (form) {
    case FORM_op2: return form_binary_rule(node->op);
    case FORM_cmp: return RULE_EQ_TRUE + 2 * (node->op - C_EQ);
    case FORM_call:
        return node->symbol && node->symbol->kind == SYMBOL_LIBRARY ? RULE_CALL_LIB : RULE_CALL;
    case FORM_block: return node->items.count ? RULE_BLOCK_1 : RULE_BLOCK_0;
    case FORM_local: return node->items.count ? RULE_LOCAL_1 : RULE_LOCAL_0;
    case FORM_while: return node->step ? RULE_WHILE_TRUE_SOME : RULE_WHILE_TRUE_NONE;
    case FORM_do_while: return node->step ? RULE_WHILE_TRUE_SOME_DO : RULE_WHILE_TRUE_NONE_DO;
    case FORM_decl:
        if (!node->operand) return RULE_DECL_NONE;
        return node->operand->kind == NODE_STRING ? RULE_DECL_STR : RULE_DECL_CST;
    default: return BY_FORM[form] + (operator_is_increment(node->op) ? node->op - M_POST_INC : 0);
    }
}
