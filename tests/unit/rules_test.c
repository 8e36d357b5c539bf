/* Single rules on trees built in C, above all those that no source text reaches. */
#include "tests/unit/hand_built.h"
#include "tests/unit/unit.h"

/* Each tree is built in a program of its own, and may use the variable x. */
static const Name *name(Program *p, const char *text) {
    return names_intern_string(&p->base.names, text);
}
static Node *cst(Program *p, Word value) { return build_cst(&p->base.arena, value); }
static Node *x(Program *p) { return build_var(&p->base.arena, name(p, "x")); }
static Node *statement(Program *p, Node *e) {
    return build_expression_statement(&p->base.arena, e);
}

/* x = 10 * x + digit: the digits of x then tell what ran, and in which order. */
static Node *mark(Program *p, Word digit) {
    Node *shifted = build_binary(&p->base.arena, S_MUL, cst(p, 10), x(p));
    return build_assign(&p->base.arena, OP_NONE, x(p),
                        build_binary(&p->base.arena, S_ADD, shifted, cst(p, digit)));
}

/* Runs { int x = 0; c; x }, and frees the program. */
static void assert_leaves_in_x(Program *p, Node *c, Rule rule, Word expected) {
    Arena *arena = &p->base.arena;
    Node *local =
        build_local(arena, NODES(arena, build_declaration(arena, name(p, "x"), cst(p, 0))));
    hand_built_adopt(p, build_block(arena, NODES(arena, local, c, statement(p, x(p)))));
    assert_derives(p, rule, expected);
    program_free(p);
}

static void assert_value(Program *p, Node *e, Rule rule, Word expected) {
    assert_leaves_in_x(p, statement(p, build_assign(&p->base.arena, OP_NONE, x(p), e)), rule,
                       expected);
}

static void binary_operators_at_the_edges_of_a_word(void **state) {
    (void)state;
    static const struct {
        Rule rule;
        Operator op;
        Word left, right, result;
    } CASES[] = {
        {RULE_MUL, S_MUL, INT64_MIN, -1, INT64_MIN}, {RULE_ADD, S_ADD, INT64_MAX, 1, INT64_MIN},
        {RULE_SUB, S_SUB, INT64_MIN, 1, INT64_MAX},  {RULE_DIV, S_DIV, INT64_MIN, INT64_MAX, -1},
        {RULE_MOD, S_MOD, INT64_MIN, INT64_MAX, -1}, {RULE_SHL, S_SHL, 3, 63, INT64_MIN},
        {RULE_SHR, S_SHR, INT64_MIN, 63, -1},        {RULE_AND, S_AND, INT64_MIN, -1, INT64_MIN},
        {RULE_IOR, S_OR, INT64_MIN, INT64_MAX, -1},  {RULE_XOR, S_XOR, INT64_MIN, -1, INT64_MAX},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Program *p = program_new(PMC_DIALECT_ANY);
        Node *e = build_binary(&p->base.arena, CASES[i].op, cst(p, CASES[i].left),
                               cst(p, CASES[i].right));
        assert_value(p, e, CASES[i].rule, CASES[i].result);
    }
}

static const struct {
    Operator op;
    Rule rules[2];   /* by result */
    Word results[3]; /* when the left operand is less, equal and greater */
} COMPARISONS[] = {
    {C_EQ, {RULE_EQ_FALSE, RULE_EQ_TRUE}, {0, 1, 0}},
    {C_LT, {RULE_LT_FALSE, RULE_LT_TRUE}, {1, 0, 0}},
    {C_LE, {RULE_LE_FALSE, RULE_LE_TRUE}, {1, 1, 0}},
    {C_NE, {RULE_NE_FALSE, RULE_NE_TRUE}, {1, 0, 1}},
    {C_GT, {RULE_GT_FALSE, RULE_GT_TRUE}, {0, 0, 1}},
    {C_GE, {RULE_GE_FALSE, RULE_GE_TRUE}, {0, 1, 1}},
};

static void comparisons_are_signed(void **state) {
    (void)state;
    static const Word LEFT[] = {INT64_MIN, 1, INT64_MAX};
    for (size_t i = 0; i < COUNT_OF(COMPARISONS); i++) {
        for (size_t order = 0; order < COUNT_OF(LEFT); order++) {
            Program *p = program_new(PMC_DIALECT_ANY);
            Word result = COMPARISONS[i].results[order];
            Node *e = hand_built_comparison(&p->base.arena, COMPARISONS[i].op, cst(p, LEFT[order]),
                                            cst(p, 1));
            assert_value(p, e, COMPARISONS[i].rules[result], result);
        }
    }
}

/* Unlike the source's a > b, the tree's C_GT is no exception. The operands give 12 and 1. */
static void comparisons_run_their_right_operand_first(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(COMPARISONS); i++) {
        Program *p = program_new(PMC_DIALECT_ANY);
        Node *e = hand_built_comparison(&p->base.arena, COMPARISONS[i].op, mark(p, 2), mark(p, 1));
        assert_leaves_in_x(p, statement(p, e), COMPARISONS[i].rules[COMPARISONS[i].results[2]], 12);
    }
}

/* A do loop whose body marks 1 and then runs `last`, whose step marks 2, and which goes on while
 * x < 100. An exception that leaves it is caught. */
static void assert_do_with_step(Program *p, Node *last, Rule rule, Word expected) {
    Arena *arena = &p->base.arena;
    Node *body = build_block(arena, NODES(arena, statement(p, mark(p, 1)), last));
    Node *condition = build_binary(arena, C_LT, x(p), cst(p, 100));
    Node *loop = hand_built_do_with_step(arena, condition, body, mark(p, 2));
    Node *clause = build_catch(arena, NULL, NULL, statement(p, mark(p, 9)));
    assert_leaves_in_x(p, build_try(arena, loop, NODES(arena, clause), NULL), rule, expected);
}

static void a_do_loop_runs_its_step_unless_it_is_left(void **state) {
    (void)state;
    Program *p = program_new(PMC_DIALECT_ANY);
    assert_do_with_step(p, build_block(&p->base.arena, NO_NODES), RULE_WHILE_TRUE_SOME_DO, 1212);
    p = program_new(PMC_DIALECT_ANY);
    assert_do_with_step(p, build_continue(&p->base.arena), RULE_WHILE_CNT_SOME_DO, 1212);
    p = program_new(PMC_DIALECT_ANY);
    assert_do_with_step(p, build_break(&p->base.arena), RULE_WHILE_BRK_DO, 1);
    p = program_new(PMC_DIALECT_ANY);
    assert_do_with_step(p, build_throw(&p->base.arena, name(p, "E"), NULL), RULE_WHILE_FLAG, 19);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(binary_operators_at_the_edges_of_a_word),
        cmocka_unit_test(comparisons_are_signed),
        cmocka_unit_test(comparisons_run_their_right_operand_first),
        cmocka_unit_test(a_do_loop_runs_its_step_unless_it_is_left),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
