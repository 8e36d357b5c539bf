#include "eval/builds/simplify.h"

#include "parser/program.h"

static Node *copy_of(Arena *arena, const Node *node) {
    return arena_copy(arena, &(Simplified){.node = *node}, sizeof(Simplified));
}

static Node *constant(Arena *arena, Word value) {
    return copy_of(arena, &(Node){.kind = NODE_CST, .value = value});
}

/* -1 and ~BYTE are constants. */
static Node *simplify_unary(Arena *arena, Node *e) {
    if (e->operand->kind != NODE_CST) return e;
    if (e->op == M_MINUS) return constant(arena, word_neg(e->operand->value));
    return e->op == M_NOT ? constant(arena, ~e->operand->value) : e;
}

/* a != b is CMP(C_NE, a, b), as the paper allows a compiler to say; and !e is e == 0. */
static Node *simplify_ternary(Node *e) {
    if (!node_is_constant(e->if_true, 0) || !node_is_constant(e->if_false, 1)) return e;
    if (e->condition->op == C_EQ) {
        e->condition->op = C_NE;
        return e->condition;
    }
    *e = (Node){.kind = NODE_CMP, .op = C_EQ, .parts = {e->condition, e->if_true}, .span = e->span};
    return e;
}

/* Splitting a condition deepens the tree, so only this many of its operators are split. */
enum { MAX_SPLITS = 3 };

/* if (a && b) c else d   is   if (a) { if (b) c else d } else d,   and likewise for ||.
 * Each comparison is then the condition of an `if`. The branches are shared, not copied. */
static Node *simplify_if(Arena *arena, Node *c) {
    for (int splits = 0; splits < MAX_SPLITS && c->condition->kind == NODE_EIF; splits++) {
        const Node *test = c->condition;
        bool is_and = node_is_constant(test->if_false, 0);
        if (!is_and && !node_is_constant(test->if_true, 1)) break;
        Node *second = copy_of(arena, c);
        second->condition = is_and ? test->if_true : test->if_false;
        c->condition = test->condition;
        *(is_and ? &c->if_true : &c->if_false) = second;
    }
    return c;
}

/* ρ is already resolved, so to declare a variable that has no block is only to assign it. */
static Node *simplify_local(Arena *arena, Node *c, bool strict) {
    for (uint32_t i = 0; i < c->items.count; i++)
        if (c->items.at[i]->symbol->has_address || (strict && !c->items.at[i]->operand)) return c;
    for (uint32_t i = 0; i < c->items.count; i++) {
        Node *x = c->items.at[i];
        x->kind = NODE_SET_VAR;
        x->assigned = x->operand ? x->operand : constant(arena, 0);
        x->operand = NULL;
    }
    c->kind = NODE_CBLOCK;
    return c;
}

/* The end of a block does something only under --strict, and only if the block has cells. */
static bool is_mere_list(const Node *c, bool strict) {
    return c->kind == NODE_CBLOCK && !(strict && c->cells);
}

/* Longer blocks stay nested, so that the copying stays in proportion to the source. */
enum { LONGEST_SPLICED_BLOCK = 8 };

static Node *simplify_block(Arena *arena, Node *c, bool strict) {
    Nodes flat = {0};
    for (uint32_t i = 0; i < c->items.count; i++) {
        Node *statement = c->items.at[i];
        if (!is_mere_list(statement, strict) || statement->items.count > LONGEST_SPLICED_BLOCK) {
            LIST_PUSH(arena, &flat, statement);
            continue;
        }
        for (uint32_t j = 0; j < statement->items.count; j++)
            LIST_PUSH(arena, &flat, statement->items.at[j]);
    }
    c->items = flat;
    return flat.count == 1 && is_mere_list(c, strict) ? flat.at[0] : c;
}

/* Nothing sees the value of a loop's step, so ++i is as good as i++. */
static Node *simplify_loop(Node *c) {
    if (c->step && c->step->op == M_PRE_INC) c->step->op = M_POST_INC;
    if (c->step && c->step->op == M_PRE_DEC) c->step->op = M_POST_DEC;
    return c;
}

Node *simplify(Arena *arena, const Node *node, bool strict) {
    if (node->kind == NODE_CEXPR) return simplify(arena, node->operand, strict);
    if (node->kind == NODE_CFUN) return copy_of(arena, &(Node){.kind = NODE_CFUN});
    Node *copy = copy_of(arena, node);
    if (node->items.count)
        copy->items.at = arena_copy(arena, node->items.at, node->items.count * sizeof(Node *));
    for (Children each = tree_children(copy); tree_next(&each);)
        *each.place = simplify(arena, each.child, strict);

    switch (copy->kind) {
    case NODE_OP1: return simplify_unary(arena, copy);
    case NODE_EIF: return strict ? copy : simplify_ternary(copy);
    case NODE_CIF: return strict ? copy : simplify_if(arena, copy);
    case NODE_CLOCAL: return simplify_local(arena, copy, strict);
    case NODE_CBLOCK: return simplify_block(arena, copy, strict);
    case NODE_CWHILE: return simplify_loop(copy);
    default: return copy;
    }
}
