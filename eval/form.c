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

/* Some forms have rules for each variety: a list is empty or not, a loop has a step or not, and a
 * global has no initialiser, a number or a string. */
typedef enum { ANY_VARIETY, VARIETY_BARE, VARIETY_FULL, VARIETY_TEXTUAL } Variety;

static Variety variety_of(const Node *node) {
    if (node->kind == NODE_CWHILE) return node->step ? VARIETY_FULL : VARIETY_BARE;
    if (node->kind != NODE_CDECL) return node->items.count ? VARIETY_FULL : VARIETY_BARE;
    if (!node->operand) return VARIETY_BARE;
    return node->operand->kind == NODE_STRING ? VARIETY_TEXTUAL : VARIETY_FULL;
}

/* The trees that each rule is for: those of a form, or else of a whole kind. */
static const struct {
    Form form;
    Operator op;
    Variety variety;
    NodeKind kind;
} TREES[] = {
#define FORM(name) .form = FORM_##name
#define OPERATOR(name, operator) FORM(name), .op = (operator)
#define BARE(name) FORM(name), .variety = VARIETY_BARE
#define FULL(name) FORM(name), .variety = VARIETY_FULL
#define TEXTUAL(name) FORM(name), .variety = VARIETY_TEXTUAL
#define EVERY(name) .kind = NODE_##name
#define RULE_ENTRY(id, name, section, trees, traits) {trees},
#include "eval/rules.def"
};

bool form_fits_rule(const Node *node, Rule rule) {
    if (!TREES[rule].form) return TREES[rule].kind == node->kind;
    return TREES[rule].form == form_of(node) && (!TREES[rule].op || TREES[rule].op == node->op) &&
           (!TREES[rule].variety || TREES[rule].variety == variety_of(node));
}

Rule form_first_rule(const Node *node) {
    if (node->kind == NODE_CALL && node->symbol && node->symbol->kind == SYMBOL_LIBRARY)
        return RULE_CALL_LIB;
    Rule rule = 0;
    while (rule < RULE_COUNT &&
           !(rule_has(rule_general(rule), TRIED_FIRST) && form_fits_rule(node, rule)))
        rule++;
    return rule;
}
