#include "parser/checks/constant.h"

static Word apply(Operator op, Word a, Word b) {
    switch (op) {
    case M_MINUS: return word_neg(a);
    case M_NOT: return ~a;
    case S_MUL: return word_mul(a, b);
    case S_ADD: return word_add(a, b);
    case S_SUB: return word_sub(a, b);
    case S_DIV: return word_div(a, b);
    case S_MOD: return word_mod(a, b);
    case S_SHL: return word_shl(a, b);
    case S_SHR: return word_shr(a, b);
    case S_AND: return a & b;
    case S_OR: return a | b;
    case S_XOR: return a ^ b;
    case C_EQ: return a == b;
    case C_NE: return a != b;
    case C_LT: return a < b;
    case C_LE: return a <= b;
    case C_GT: return a > b;
    case C_GE: return a >= b;
    default: UNREACHABLE();
    }
}

static bool is_pure(const Node *node) {
    switch (node->kind) {
    case NODE_OP1: return node->op == M_MINUS || node->op == M_NOT;
    case NODE_OP2: return node->op != S_INDEX;
    default: return node->kind == NODE_CMP || node->kind == NODE_EIF;
    }
}

Folded constant_fold(const Node *node, const Folded parts[NODE_PARTS]) {
    if (node->kind == NODE_CST) return (Folded){CONSTANT, node->value};
    Constancy worst = is_pure(node) ? CONSTANT : NOT_CONSTANT;
    for (int i = 0; i < NODE_PARTS; i++)
        if (node->parts[i] && parts[i].constancy > worst) worst = parts[i].constancy;

    /* The branch not taken may divide by zero. */
    if (node->kind == NODE_EIF && worst != NOT_CONSTANT && parts[0].constancy == CONSTANT)
        return parts[0].value ? parts[1] : parts[2];
    if (worst != CONSTANT) return (Folded){worst, 0};
    if ((node->op == S_DIV || node->op == S_MOD) && parts[1].value == 0)
        return (Folded){CONSTANT_DIVIDES_BY_ZERO, 0};
    return (Folded){CONSTANT, apply(node->op, parts[0].value, parts[1].value)};
}
