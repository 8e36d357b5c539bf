/* ISTYPE and OFTYPE: where the rules start for each kind of node. */
#include "languages/prev23/eval/rules/declaration_types.h"
#include "languages/prev23/eval/rules/statement_types.h"

static TypeRef judge_constant(Typer *t, Node *e) {
    return e->type->kind == TYPE_VOID || e->type->kind == TYPE_POINTER ? v1(t, e) : v2(t, e);
}

static TypeRef judge_binary(Typer *t, Node *e) {
    if (e->op == OP_AND || e->op == OP_OR) return v4(t, e);
    if (e->op == OP_EQ || e->op == OP_NE) return v6(t, e);
    return is_comparison(e->op) ? v7(t, e) : v5(t, e);
}

static TypeRef judge_function(Typer *t, Node *f) { return f->body ? d4(t, f) : d3(t, f); }
/* To the rules of typing, an expression is a statement as it stands. */
static TypeRef judge_expression(Typer *t, Node *s) { return premise(t, s->operand); }

// clang-format off
static TypeRef (*const BY_KIND[NODE_KIND_COUNT])(Typer *t, Node *node) = {
    [NODE_ATOMIC_TYPE] = t1, [NODE_ARRAY_TYPE] = t2, [NODE_RECORD_TYPE] = t3,
    [NODE_POINTER_TYPE] = t4, [NODE_PAREN_TYPE] = t5, [NODE_NAMED_TYPE] = d1_name,
    [NODE_CONSTANT] = judge_constant, [NODE_STRING] = v1_string, [NODE_NAME] = d2_name,
    [NODE_UNARY] = v3, [NODE_BINARY] = judge_binary, [NODE_ADDRESS] = v8_address, [NODE_DEREF] = v8,
    [NODE_NEW] = v9_new, [NODE_DEL] = v9, [NODE_INDEX] = v10, [NODE_FIELD] = v11, [NODE_CALL] = v12,
    [NODE_CAST] = v13, [NODE_PAREN] = v14, [NODE_EXPRESSION] = judge_expression,
    [NODE_ASSIGN] = s1, [NODE_IF] = s2, [NODE_IF_ELSE] = s3, [NODE_WHILE] = s4, [NODE_LET] = s5,
    [NODE_BLOCK] = s6, [NODE_TYP] = d1, [NODE_VAR] = d2, [NODE_FUN] = judge_function,
};
// clang-format on

static TypeRef premise(Typer *t, Node *node) {
    TypeRef type = BY_KIND[node->kind](t, node);
    if (!node->type) node->type = type;
    return type;
}

static void judge_program(Typer t, const Program *program) {
    t.equalities =
        (Equalities){t.arena, .same = ARENA_ARRAY(t.arena, TypeRef, program->type_count + 1)};
    d_program(&t, program->root, program->is_snippet);
}

void prev23_check_types(Program *program) {
    judge_program((Typer){&program->base.arena, .diagnostics = &program->base.diagnostics},
                  program);
    if (program->root->body) program->root->type = program->root->body->type;
}

void prev23_derive_types(Machine *m) {
    judge_program((Typer){&m->report->arena, .m = m}, m->program);
}
