/* Prepares the tree for a plain run. Each node gets the instance of its rule that fits it best, and
 * each statement the one that runs after it, which is what K would have had on top. */
#include "languages/c0/eval/library.h"
#include "languages/c0/eval/shape.h"
#include "support/deep_stack.h"

/* Copies what a leaf needs into the node above it. A negative number counts as a constant. */
static Form leaf_of(Node *node, uint32_t index) {
    if (index >= node->count) return IS_ANY;
    const Node *part = node->parts[index];
    bool is_negative = part->op == OP_NEG && part->parts[0]->kind == NODE_CONST;
    node->leaves[index] = is_negative ? -part->parts[0]->number : part->number;
    if (part->kind == NODE_VAR) return IS_VAR;
    return part->kind == NODE_CONST || is_negative ? IS_CONST : IS_ANY;
}

/* A constant on the left is too rare to have instances. */
static Shape with_leaves(Node *node, Form form, uint32_t op) {
    return SHAPE(form, op, leaf_of(node, 0) == IS_VAR ? IS_VAR : IS_ANY, leaf_of(node, 1), 0, 0);
}

static Shape shape_of_address(Node *e) {
    if (e->kind == NODE_INDEX) return with_leaves(e, IS_ELEMENT, 0);
    bool is_plain =
        e->kind == NODE_FIELD && !e->may_be_forged && !type_is_kept_apart(e->type->element);
    return is_plain ? with_leaves(e, IS_FIELD, 0) : 0;
}

/* Of a LOAD, a STORE or an UPDATE. */
static Shape shape_of_access(Node *node) {
    Shape shape = shape_of_address(node->parts[0]);
    return shape ? shape | SHAPE(0, 0, 0, 0, type_is_wide(node->type) ? WIDE : NARROW, 0) : 0;
}

static Shape shape_of_subject(Node *node) {
    Node *e = node->parts[0];
    if (e->kind == NODE_BINOP) return with_leaves(e, IS_BINOP, e->op);
    return e->kind == NODE_LOAD ? shape_of_access(e) : leaf_of(node, 0);
}

static Shape shape_of(Node *e) {
    switch (e->kind) {
    case NODE_UNOP:
    case NODE_AND:
    case NODE_OR:
    case NODE_COND: return shape_of_subject(e);
    case NODE_BINOP: return with_leaves(e, IS_BINOP, e->op);
    case NODE_LOAD: return shape_of_access(e);
    case NODE_CALL:
        return e->function->is_in_header || e->count > 3 ? 0 : with_leaves(e, IS_ANY, e->count);
    default: return shape_of_address(e);
    }
}

/* It forgets the second leaf, then the operator of an UPDATE, then all, until there is an instance.
 */
static Node *instantiate(Node *node, Shape shape) {
    Shape plainer = shape & ~SHAPE(0, 0, 0, 0, 0, 3);
    Shape plainest = node->kind == NODE_UPDATE ? plainer & ~SHAPE(0, 31, 0, 0, 0, 0) : plainer;
    const Shape tries[] = {shape, plainer, plainest, 0};
    for (size_t i = 0; i < COUNT_OF(tries) && !node->run; i++)
        node->run = c0_instance(node->kind, tries[i]);
    return node;
}

static void prepare_expressions(Node *node) {
    for (uint32_t i = 0; i < node->count && node_is_expression(node->parts[i]); i++) {
        prepare_expressions(node->parts[i]);
        instantiate(node->parts[i], shape_of(node->parts[i]));
    }
}

/* Gives what is to run first, for s and then `next`. `end` is a nop, for where nothing is next. */
static const Node *chain(Node *s, const Node *next, const Node *end) {
    switch (s->kind) {
    case NODE_NOP: return next;
    case NODE_SEQ: return chain(s->parts[0], chain(s->parts[1], next, end), end);
    case NODE_DECL: return chain(s->parts[0], next, end);
    case NODE_ASSIGN_OP:
    case NODE_FOR: return chain(s->unfolded, next, end);
    default: break;
    }
    s->next = next == end ? NULL : next; /* a test is cheaper than a jump to nothing */
    prepare_expressions(s);
    switch (s->kind) {
    case NODE_RETURN: return s->parts[0]; /* which gives the same */
    case NODE_ASSIGN: return instantiate(s, shape_of_subject(s));
    case NODE_STORE:
    case NODE_UPDATE:
        return instantiate(s, shape_of_access(s) | SHAPE(0, s->op, 0, 0, 0, leaf_of(s, 1)));
    case NODE_IF:
        s->arms[0] = chain(s->parts[1], next, end);
        s->arms[1] = chain(s->parts[2], next, end);
        return instantiate(s, shape_of_subject(s));
    case NODE_WHILE:
        s->arms[0] = chain(s->parts[1], end, end);
        return instantiate(s, shape_of_subject(s->unfolded));
    default: return instantiate(s, 0);
    }
}

static void specialise(void *context) {
    Program *program = context;
    const Node *end = instantiate(c0_new_node(program, &(Node){.kind = NODE_NOP}, NULL, 0), 0);
    for (uint32_t i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.at[i];
        if (function->body) function->entry = chain(function->body, end, end);
        if (function->is_in_header) function->primitive = c0_find_primitive(program, function);
    }
    instantiate(program->root, 0);
}

void c0_specialise(Program *program) {
    deep_stack_call(&program->base.arena, program->height, specialise, program);
}
