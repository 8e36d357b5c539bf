/* Printing a tree as source: its look, and that parsing it again gives the same tree. */
#include "parser/print/print_source.h"

#include <string.h>

#include "parser/tree/build.h"
#include "support/random.h"
#include "tests/unit/front_end.h"
#include "tests/unit/unit.h"

static const char *printed(Arena *arena, const Node *node, PmcDialect dialect) {
    Text text = text_new(arena);
    print_source(&text, node, dialect);
    return text.chars;
}

static void the_text_suits_the_dialect(void **state) {
    (void)state;
    static const struct {
        PmcDialect dialect;
        const char *source, *text;
    } prints[] = {
        {PMC_DIALECT_ANY, "((a) + (b * 2)) - (a - b);", "a + b * 2 - (a - b);\n"},
        {PMC_DIALECT_ANY, "a > b || !a && a != b;", "a > b || !a && a != b;\n"},
        {PMC_DIALECT_ANY, "- -a - - --b;", "-(-a) - -(--b);\n"},
        {PMC_DIALECT_PMC, "a << b + 1 << 2;", "(a << (b + 1)) << 2;\n"},
        {PMC_DIALECT_PMC, "a | b | a ^ b & 1;", "a | b | (a ^ (b & 1));\n"},
        {PMC_DIALECT_PMC, "(a + 8)[0] = EOF;", "*&(a + 8)[0] = EOF;\n"},
        {PMC_DIALECT_CMM, "a[EOF] = -EOF;", "a[-1] = -(-1);\n"},
        {PMC_DIALECT_ANY, "0x8000000000000000;", "0x8000000000000000;\n"},
        {PMC_DIALECT_PMC, "0x8000000000000000;", "(-2147483648 * 4294967296);\n"},
        {PMC_DIALECT_CMM, "0x7fffffffffffffff;", "(2147483647 * 4294967296 + 4294967295);\n"},
        {PMC_DIALECT_PMC, "\"\\x01\" \"2?\\?/é\\\"\\n\";", "\"\\0012?\\077/\\303\\251\\\"\\n\";\n"},
        {PMC_DIALECT_PMC, "for (;;) throw E;", "for (;;) throw E;\n"},
        {PMC_DIALECT_CMM_EXC, "for (;;) throw E;", "for (; 1;) throw E(0)\n"},
        {PMC_DIALECT_CMM_EXC, "try a; finally ;", "try {\n    a;\n} finally {}\n"},
        {PMC_DIALECT_ANY, "if (a) a; else if (b) { b; } else ;",
         "if (a) a;\nelse if (b) {\n    b;\n}\n"},
    };
    for (size_t i = 0; i < COUNT_OF(prints); i++) {
        char source[128];
        snprintf(source, sizeof source, "int a, b; %s", prints[i].source);
        Program *program = front_end_load_snippet(source, PMC_DIALECT_ANY);
        const Node *statement = front_end_body(program)->items.at[1];
        assert_string_equal(printed(&program->base.arena, statement, prints[i].dialect),
                            prints[i].text);
        program_free(program);
    }
}

static void trees_that_no_source_makes_keep_their_meaning(void **state) {
    (void)state;
    Arena arena = {0};
    Node *one = build_cst(&arena, 1), *two = build_cst(&arena, 2);
    Node *greater = build_node(&arena, (Node){NODE_CMP, C_GT, .parts = {one, two}});
    assert_string_equal(printed(&arena, greater, PMC_DIALECT_ANY), "!(1 <= 2)");

    Node *loop = build_do_while(&arena, build_break(&arena), one);
    loop->step = two;
    assert_string_equal(printed(&arena, loop, PMC_DIALECT_ANY), "do break;\nwhile (2, 1);\n");

    Node *stale = build_and(&arena, one, one);
    stale->if_false = two;
    assert_string_equal(printed(&arena, stale, PMC_DIALECT_ANY), "1 ? 1 : 2");
    arena_free(&arena);
}

/* ---- Random trees: valid, but not meant to be run. */

typedef struct {
    Arena *arena;
    Names names;
    Random random;
} Maker;

static uint32_t below(Maker *maker, uint32_t bound) { return random_below(&maker->random, bound); }

static const Name *any_name(Maker *maker) {
    return names_intern(&maker->names, &"abc"[below(maker, 3)], 1);
}

static Node *any_leaf(Maker *maker) {
    char bytes[4];
    for (size_t i = 0; i < sizeof bytes; i++) bytes[i] = "\0\1\n\"\\?7x\377"[below(maker, 9)];
    switch (below(maker, 4)) {
    case 0: return build_cst(maker->arena, below(maker, 3));
    case 1: return build_string(maker->arena, names_intern(&maker->names, bytes, below(maker, 5)));
    default: return build_var(maker->arena, any_name(maker));
    }
}

static Node *any_place(Maker *maker, Node *base, Node *index) {
    switch (below(maker, 3)) {
    case 0: return build_var(maker->arena, any_name(maker));
    case 1: return build_unary(maker->arena, M_DEREF, base);
    default: return build_binary(maker->arena, S_INDEX, base, index);
    }
}

static Operator any_operator(Maker *maker, Operator first, Operator last) {
    return (Operator)(first + below(maker, last - first + 1));
}

static Node *any_expression(Maker *maker, int depth) {
    if (depth == 0 || below(maker, 5) == 0) return any_leaf(maker);
    Arena *arena = maker->arena;
    Node *a = any_expression(maker, depth - 1);
    Node *b = any_expression(maker, depth - 1);
    Node *c = any_expression(maker, depth / 2);
    Node *place = any_place(maker, a, c);
    switch (below(maker, 14)) {
    case 0: return build_unary(arena, any_operator(maker, M_MINUS, M_NOT), a);
    case 1: return build_unary(arena, any_operator(maker, M_ADDR, M_PRE_DEC), place);
    case 2: return build_not(arena, a);
    case 3: return build_and(arena, a, b);
    case 4: return build_or(arena, a, b);
    case 5: return build_ternary(arena, a, c, b);
    case 6: return build_assign(arena, OP_NONE, place, b);
    case 7: return build_assign(arena, any_operator(maker, S_MUL, S_XOR), place, b);
    case 8: return build_sequence(arena, NODES(arena, a, b));
    case 9: return build_call(arena, any_name(maker), NODES(arena, a, b));
    default: return build_binary(arena, any_operator(maker, S_MUL, C_GE), a, b);
    }
}

static Node *perhaps(Maker *maker, Node *node) { return below(maker, 2) ? node : NULL; }

static Node *any_simple_statement(Maker *maker) {
    Arena *arena = maker->arena;
    Node *value = any_expression(maker, 3), *optional = perhaps(maker, value);
    const Name *name = any_name(maker);
    switch (below(maker, 7)) {
    case 0: return build_local(arena, NODES(arena, build_declaration(arena, name, optional)));
    case 1: return build_return(arena, optional);
    case 2: return build_throw(arena, name, optional);
    case 3: return below(maker, 2) ? build_break(arena) : build_continue(arena);
    default: return build_expression_statement(arena, value);
    }
}

static Node *any_statement(Maker *maker, int depth) {
    if (depth == 0 || below(maker, 6) == 0) return any_simple_statement(maker);
    Arena *arena = maker->arena;
    Node *test = any_expression(maker, 1);
    Node *a = any_statement(maker, depth - 1);
    Node *b = any_statement(maker, depth - 1), *optional = perhaps(maker, b);
    const Name *name = any_name(maker);
    Node *handler =
        build_catch(arena, name, perhaps(maker, build_declaration(arena, name, NULL)), b);
    switch (below(maker, 10)) {
    case 0: return build_block(arena, NODES(arena, a, b));
    case 1: return build_while(arena, test, a);
    case 2: return build_do_while(arena, a, test);
    case 3: return build_for(arena, NULL, perhaps(maker, test), any_leaf(maker), a);
    case 4: return build_try(arena, a, NO_NODES, optional);
    case 5: return build_try(arena, a, NODES(arena, handler), perhaps(maker, build_break(arena)));
    case 6:
        return build_switch(arena, test,
                            NODES(arena, build_case(arena, build_cst(arena, 1), NODES(arena, a)),
                                  build_case(arena, NULL, NODES(arena, b))));
    default: return build_if(arena, test, a, optional);
    }
}

/* A main whose loop gives every break something to leave. */
static Node *any_program(Maker *maker) {
    Arena *arena = maker->arena;
    Nodes definitions = NO_NODES;
    for (const char *name = "abc"; *name; name++)
        LIST_PUSH(arena, &definitions,
                  build_declaration(arena, names_intern(&maker->names, name, 1), NULL));
    Node *loop = build_while(arena, build_cst(arena, 1), any_statement(maker, 4));
    Node *main = build_function(arena, names_intern_string(&maker->names, "main"), NO_NODES, false,
                                build_block(arena, NODES(arena, loop)));
    return build_program(arena, build_append(arena, definitions, main));
}

/* The printer adds braces where an else would dangle, and where the dialect wants them. */
static Node *without_spare_braces(Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        *each.place = without_spare_braces(each.child);
    bool is_spare = node->kind == NODE_CBLOCK && node->items.count == 1 &&
                    node->items.at[0]->kind != NODE_CLOCAL;
    return is_spare ? node->items.at[0] : node;
}

static void assert_round_trip(Arena *arena, const Node *tree, PmcDialect dialect) {
    const char *text = printed(arena, tree, dialect);
    Program *program = front_end_load(text, PMC_DIALECT_ANY);
    if (program->base.diagnostics.errors > 0 ||
        !tree_equal(without_spare_braces(program->root),
                    without_spare_braces(tree_copy(arena, tree))))
        fail_msg("%s\nis another tree: %s", text, front_end_first_error(program));
    program_free(program);

    program = front_end_load(text, dialect);
    if (program->pitfall.message) fail_msg("%s\n%s", text, program->pitfall.message);
    program_free(program);
}

static void a_printed_tree_parses_to_the_same_tree(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 900; seed++) {
        static const PmcDialect dialects[] = {PMC_DIALECT_ANY, PMC_DIALECT_PMC,
                                              PMC_DIALECT_CMM_EXC};
        Arena arena = {0};
        Maker maker = {&arena, {.arena = &arena}, {seed}};
        assert_round_trip(&arena, any_program(&maker), dialects[seed % COUNT_OF(dialects)]);
        arena_free(&arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_text_suits_the_dialect),
        cmocka_unit_test(trees_that_no_source_makes_keep_their_meaning),
        cmocka_unit_test(a_printed_tree_parses_to_the_same_tree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
