/* The tree that each form of the source makes, its spans, and what its names resolve to. */
#include <limits.h>
#include <string.h>

#include "parser/print/print_tree.h"
#include "parser/tree/build.h"
#include "runtime/library/library.h"
#include "tests/unit/front_end.h"
#include "tests/unit/unit.h"

typedef struct {
    const char *source, *tree;
} Parse;

static const char *line_of(Program *program, const Node *node, unsigned depth, size_t length) {
    Text text = text_new(&program->base.arena);
    print_tree_line(&text, node, depth, length);
    return text.chars;
}

/* The last statement of the snippet, or its bare expression, with a, b and c declared. */
static Node *parse(const char *source, Program **program) {
    char text[256];
    snprintf(text, sizeof text, "int a, b, c; %s", source);
    *program = front_end_load_snippet(text, PMC_DIALECT_ANY);
    Nodes statements = front_end_body(*program)->items;
    Node *last = statements.at[statements.count - 1];
    return (*program)->ends_with_value ? last->operand : last;
}

static void assert_parses(const Parse *parses, size_t count) {
    for (size_t i = 0; i < count; i++) {
        Program *program;
        Node *node = parse(parses[i].source, &program);
        assert_string_equal(line_of(program, node, UINT_MAX, SIZE_MAX), parses[i].tree);
        program_free(program);
    }
}

static void expressions_are_desugared(void **state) {
    (void)state;
    static const Parse parses[] = {
        {"a > b", "CMP(C_LT, VAR b, VAR a)"},
        {"a >= b", "CMP(C_LE, VAR b, VAR a)"},
        {"a != b", "EIF(CMP(C_EQ, VAR a, VAR b), CST 0, CST 1)"},
        {"!a", "EIF(VAR a, CST 0, CST 1)"},
        {"+a", "VAR a"},
        {"a && b", "EIF(VAR a, VAR b, CST 0)"},
        {"a || b", "EIF(VAR a, CST 1, VAR b)"},
        {"a, b, c", "ESEQ [VAR a; VAR b; VAR c]"},
        {"(a) = 1", "SET_VAR(a, CST 1)"},
        {"a[b] = c", "SET_ARRAY(a, VAR b, VAR c)"},
        {"a[b] <<= c", "OPSET_ARRAY(S_SHL, a, VAR b, VAR c)"},
        {"*a %= b", "OPSET_DEREF(S_MOD, VAR a, VAR b)"},
        {"(*a)[b] = c", "SET_DEREF(OP1(M_ADDR, OP2(S_INDEX, OP1(M_DEREF, VAR a), VAR b)), VAR c)"},
        {"NULL[a] = b", "SET_DEREF(OP1(M_ADDR, OP2(S_INDEX, CST 0, VAR a)), VAR b)"},
        {"\"a\" \"\\0b\" \"\"", "STRING \"a\\000b\""},
        {"'\\377' + EOF", "OP2(S_ADD, CST 255, CST -1)"},
        {"\nassert(a)", "ASSERT(VAR a, STRING \"test.c:2\")"},
        {"assert(a, b)", "ASSERT(ESEQ [VAR b; VAR a], STRING \"test.c:1\")"},
    };
    assert_parses(parses, COUNT_OF(parses));
}

static void precedence_is_that_of_c(void **state) {
    (void)state;
    static const Parse parses[] = {
        {"a - b - c", "OP2(S_SUB, OP2(S_SUB, VAR a, VAR b), VAR c)"},
        {"a + b * c", "OP2(S_ADD, VAR a, OP2(S_MUL, VAR b, VAR c))"},
        {"a << b + c", "OP2(S_SHL, VAR a, OP2(S_ADD, VAR b, VAR c))"},
        {"a < b >> c", "CMP(C_LT, VAR a, OP2(S_SHR, VAR b, VAR c))"},
        {"a == b <= c", "CMP(C_EQ, VAR a, CMP(C_LE, VAR b, VAR c))"},
        {"a & b == c", "OP2(S_AND, VAR a, CMP(C_EQ, VAR b, VAR c))"},
        {"a | b ^ c & 1", "OP2(S_OR, VAR a, OP2(S_XOR, VAR b, OP2(S_AND, VAR c, CST 1)))"},
        {"a || b && c | 1", "EIF(VAR a, CST 1, EIF(VAR b, OP2(S_OR, VAR c, CST 1), CST 0))"},
        {"a ? b, 1 : c ? 2 : 3", "EIF(VAR a, ESEQ [VAR b; CST 1], EIF(VAR c, CST 2, CST 3))"},
        {"a = b += c ? 1 : 2", "SET_VAR(a, OPSET_VAR(S_ADD, b, EIF(VAR c, CST 1, CST 2)))"},
        {"*a++", "OP1(M_DEREF, OP1(M_POST_INC, VAR a))"},
        {"-a[b] * ~c", "OP2(S_MUL, OP1(M_MINUS, OP2(S_INDEX, VAR a, VAR b)), OP1(M_NOT, VAR c))"},
    };
    assert_parses(parses, COUNT_OF(parses));
}

static void statements_are_desugared(void **state) {
    (void)state;
    static const Parse parses[] = {
        {";", "CBLOCK []"},
        {"while (a) break;", "CWHILE(VAR a, CBREAK, None, true)"},
        {"do continue; while (a);", "CWHILE(VAR a, CCONTINUE, None, false)"},
        {"for (;;) return;", "CBLOCK [CWHILE(CST 1, CRETURN(None), None, true)]"},
        {"for (int i = 0, *j; a; b) ;", "CBLOCK [CLOCAL [CDECL(i, Some CST 0); CDECL(j, None)]; "
                                        "CWHILE(VAR a, CBLOCK [], Some VAR b, true)]"},
        {"if (a) int x;", "CIF(VAR a, CBLOCK [CLOCAL [CDECL(x, None)]], CBLOCK [])"},
        {"switch (a) { case 1: default: b; }",
         "CSWITCH(VAR a, [CASE(Some CST 1, CBLOCK []); CASE(None, CBLOCK [CEXPR(VAR b)])])"},
        {"throw E;", "CTHROW(E, CST 0)"},
        {"{ throw E a b; }", "CBLOCK [CTHROW(E, VAR a); CEXPR(VAR b)]"},
        {"try ;", "CTRY(CBLOCK [], [], None)"},
        {"try ; catch (E _) ; catch (_ x) ;",
         "CTRY(CBLOCK [], [CATCH(E, None, CBLOCK []); CATCH(_, None, CBLOCK [])], None)"},
        {"{ int puts(), unknown(int, char *), f(); int main(); }",
         "CBLOCK [CLOCAL [CDECL(f, None)]]"},
    };
    assert_parses(parses, COUNT_OF(parses));
}

static void clauses_go_to_the_nearest_statement(void **state) {
    (void)state;
    static const Parse parses[] = {
        {"if (a) if (b) ; else c;", "CIF(VAR a, CIF(VAR b, CBLOCK [], CEXPR(VAR c)), CBLOCK [])"},
        {"if (a) throw E(b); else c;", "CIF(VAR a, CTHROW(E, VAR b), CEXPR(VAR c))"},
        {"if (a) throw E(b) else c;", "CIF(VAR a, CTHROW(E, VAR b), CEXPR(VAR c))"},
        {"try try a; finally b; finally c;",
         "CTRY(CTRY(CEXPR(VAR a), [], Some CEXPR(VAR b)), [], Some CEXPR(VAR c))"},
        {"try try a; catch (E) b;",
         "CTRY(CTRY(CEXPR(VAR a), [CATCH(E, None, CEXPR(VAR b))], None), [], None)"},
    };
    assert_parses(parses, COUNT_OF(parses));
}

static void spans_cover_the_source(void **state) {
    (void)state;
    static const char *const sources[] = {
        "(a + b) * -c",
        "a > b",
        "!a",
        "a[1]++",
        "puts(\"x\" \"y\")",
        "*a = (1)",
        "(a)[0] += 1",
        "int *x = 1, y;",
        "if (a) ;",
        "for (;;) {}",
        "do ; while (a);",
        "throw E(1)",
        "return;",
        "try {} catch (E x) {} finally {}",
        "switch (a) { default: }",
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        Program *program;
        Span span = parse(sources[i], &program)->span;
        size_t length;
        const char *text = sources_text(&program->base.sources, span, &length);
        assert_string_equal(arena_copy_text(&program->base.arena, text, length), sources[i]);
        program_free(program);
    }
}

static void an_initialiser_sees_the_outer_name(void **state) {
    (void)state;
    Program *program =
        front_end_load("int main() { int x = x; int x = &x; return x; } int x;", PMC_DIALECT_ANY);
    Node *const *statements = front_end_body(program)->items.at;
    Node *first = statements[0]->items.at[0], *second = statements[1]->items.at[0];
    assert_ptr_equal(first->operand->symbol, program->globals.at[STANDARD_STREAM_COUNT]);
    assert_ptr_equal(second->operand->operand->symbol, first->symbol);
    assert_ptr_equal(statements[2]->operand->symbol, second->symbol);
    assert_true(first->symbol->has_address);
    assert_false(second->symbol->has_address);
    program_free(program);
}

static void a_snippet_may_define_functions(void **state) {
    (void)state;
    Program *program =
        front_end_load_snippet("int n = 3; int f() { return n; } int m; f()", PMC_DIALECT_ANY);
    assert_string_equal(line_of(program, program->root, UINT_MAX, SIZE_MAX),
                        "PROGRAM [CDECL(n, Some CST 3); CFUN(f, [], CBLOCK [CRETURN(Some VAR n)]); "
                        "CFUN(main, [], CBLOCK [CLOCAL [CDECL(m, None)]; CEXPR(CALL(f, []))])]");
    assert_true(program->is_snippet && program->ends_with_value);
    program_free(program);

    program = front_end_load_snippet("int main() { return 3; }", PMC_DIALECT_ANY);
    assert_int_equal(front_end_body(program)->items.count, 1);
    assert_false(program->is_snippet);
    program_free(program);
}

static void a_tree_built_by_hand_is_checked(void **state) {
    (void)state;
    Program *program = program_new(PMC_DIALECT_ANY);
    Arena *arena = &program->base.arena;
    Node *body = build_block(arena, NODES(arena, build_break(arena)));
    const Name *main = names_intern_string(&program->base.names, "main");
    Node *function = build_function(arena, main, NO_NODES, false, body);
    program_adopt(program, build_program(arena, NODES(arena, function)), library_prelude());
    assert_ptr_equal(program->main, function->symbol);
    assert_int_equal(program->root->height, 4);
    assert_int_equal(program->base.diagnostics.errors, 1);
    program_free(program);
}

static void a_copy_is_equal_and_apart(void **state) {
    (void)state;
    Program *program;
    Node *original = parse("try puts(a, 2); catch (E x) b = x; finally c--;", &program);
    Node *copy = tree_copy(&program->base.arena, original);
    assert_int_equal(tree_size(copy), 13);
    assert_true(tree_equal(copy, original));
    copy->body->operand->items.at[1]->value = 3;
    assert_false(tree_equal(copy, original));
    program_free(program);
}

static void a_line_is_cut_by_depth_and_length(void **state) {
    (void)state;
    Program *program;
    Node *call = parse("puts(a + 1, \"éééé\", c)", &program);
    assert_string_equal(line_of(program, call, 1, SIZE_MAX), "CALL(puts, […])");
    assert_string_equal(line_of(program, call, 2, SIZE_MAX),
                        "CALL(puts, [OP2(S_ADD, …, …); STRING \"éééé\"; VAR c])");
    assert_string_equal(line_of(program, call, UINT_MAX, 49),
                        "CALL(puts, [OP2(S_ADD, VAR a, CST 1); STRING \"éé\"…; …])");
    program_free(program);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(expressions_are_desugared),
        cmocka_unit_test(precedence_is_that_of_c),
        cmocka_unit_test(statements_are_desugared),
        cmocka_unit_test(clauses_go_to_the_nearest_statement),
        cmocka_unit_test(spans_cover_the_source),
        cmocka_unit_test(an_initialiser_sees_the_outer_name),
        cmocka_unit_test(a_snippet_may_define_functions),
        cmocka_unit_test(a_tree_built_by_hand_is_checked),
        cmocka_unit_test(a_copy_is_equal_and_apart),
        cmocka_unit_test(a_line_is_cut_by_depth_and_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
