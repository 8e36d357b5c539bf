/* The errors that end a report: each one's place and words, and whether every compiler must agree.
 * The errors that leave the rest of the file to be checked are in tests/programs/checks. */
#include <string.h>

#include "parser/print/print_source.h"
#include "parser/print/print_tree.h"
#include "tests/unit/front_end.h"
#include "tests/unit/unit.h"

#define IN_MAIN(statements) "int main() {\n" statements "\n}"

typedef struct {
    const char *source, *start_of_error;
} Fault;

static void assert_faults(const Fault *faults, size_t count, bool is_invalid_everywhere) {
    for (size_t i = 0; i < count; i++) {
        Program *program = front_end_load(faults[i].source, PMC_DIALECT_ANY);
        const char *error = front_end_first_error(program), *wanted = faults[i].start_of_error;
        if (strncmp(error, wanted, strlen(wanted)) != 0 ||
            program->is_invalid_everywhere != is_invalid_everywhere)
            fail_msg("%s\ngave '%s' (invalid everywhere: %d), not '%s'", faults[i].source, error,
                     program->is_invalid_everywhere, wanted);
        program_free(program);
    }
}

static void syntax_errors_say_what_was_expected(void **state) {
    (void)state;
    static const Fault faults[] = {
        {IN_MAIN("puts(0)\n\nreturn 0;"), "2:8: expected ';' after this statement"},
        {IN_MAIN("int x = 1\nint y;"), "2:10: expected ';' after this declaration"},
        {IN_MAIN("return"), "2:7: expected ';' after this statement"},
        {IN_MAIN("for (0, 1, 2) ;"), "2:13: expected ';' between the parts of this 'for'"},
        {IN_MAIN("if (1 {}"), "2:6: expected ')' before '{'"},
        {IN_MAIN("if 1 {}"), "2:3: expected '(' before '1'"},
        {IN_MAIN("if (1)"), "3:1: expected a statement before '}'"},
        {IN_MAIN("puts(1 \"a\");"), "2:7: expected ',' or ')' before this literal"},
        {IN_MAIN("puts(1,);"), "2:8: expected an expression before ')'"},
        {IN_MAIN("1[2;"), "2:4: expected ']' before ';'"},
        {IN_MAIN("1 ? 2;"), "2:6: expected ':' before ';'"},
        {IN_MAIN("int 3;"), "2:4: expected a name before '3'"},
        {IN_MAIN("int if;"), "2:5: expected a name, but 'if' is a keyword"},
        {IN_MAIN("int char x;"), "2:5: expected a name, not a second type"},
        {IN_MAIN("do ; until (1);"), "2:5: expected the 'while' of this 'do' before 'until'"},
        {IN_MAIN("switch (1) ;"), "2:11: expected '{' before ';'"},
        {IN_MAIN("switch (1) { 2; }"), "2:14: expected 'case' or 'default' before '2'"},
        {IN_MAIN("throw E"), "2:8: expected ';' or a value in parentheses before '}'"},
        {IN_MAIN("throw 3;"), "2:7: expected an exception's name"},
        {IN_MAIN("try ; catch (...) ;"), "2:14: expected an exception's name"},
        {"int main() { if (1) {}\n", "1:23: expected '}' at the end of the file"},
        {"int main() return 0;", "1:11: expected '{' or ';' before 'return'"},
        {"int main(argc) {}", "1:10: expected the type of a parameter before 'argc'"},
        {"return 0;", "1:1: expected a declaration or a function"},
    };
    assert_faults(faults, COUNT_OF(faults), true);
}

static void common_slips_are_recognised(void **state) {
    (void)state;
    static const Fault faults[] = {
        {IN_MAIN("retrun 0;"), "2:1: unknown word 'retrun'; did you mean 'return'?"},
        {IN_MAIN("if (1); {} else {}"), "2:12: this 'else' follows no 'if'"},
        {IN_MAIN("try ; finally ; catch (E) ;"), "2:17: this 'catch' follows no 'try'"},
        {IN_MAIN("finally ;"), "2:1: this 'finally' follows no 'try'"},
        {IN_MAIN("switch (1) { case 1: { case 2: ; } }"), "2:24: a 'case' must stand directly"},
        {IN_MAIN("default: ;"), "2:1: a 'default' must stand directly"},
        {IN_MAIN("int f() {}"), "2:9: a function cannot be defined inside another"},
        {IN_MAIN("}"), "3:1: this '}' closes nothing"},
        {IN_MAIN("int short; short = 1"), "2:21: expected ';'"},
        {IN_MAIN("puts(\"a);"), "2:6: this string is not closed"},
        {IN_MAIN("/* "), "2:1: this comment is never closed"},
    };
    assert_faults(faults, COUNT_OF(faults), true);
}

static void c_that_is_lacking_is_named(void **state) {
    (void)state;
    static const Fault faults[] = {
        {"struct point { int x; };", "1:1: ±C has no `struct`; malloc"},
        {"typedef int word;", "1:1: ±C has no `typedef`"},
        {"enum { A };", "1:1: ±C has no `enum`"},
        {"extern int x;", "1:1: ±C has no `extern`"},
        {"int f(FILE *in) {}", "1:7: ±C has no type `FILE`; write `int *`"},
        {"int f(int (*g)(int)) {}", "1:11: ±C has no declarators like (*f)()"},
        {"main() {}", "1:1: ±C has no functions without a type"},
        {"int f(...) { int p; va_arg(p, int); }", "1:31: ±C has no type in va_arg"},
        {IN_MAIN("unsigned x;"), "2:1: ±C has no `unsigned`"},
        {IN_MAIN("long double x;"), "2:6: ±C has no `double`"},
        {IN_MAIN("Node next;"), "2:1: ±C has no type 'Node'"},
        {IN_MAIN("malloc(3 * sizeof(int));"), "2:12: ±C has no `sizeof`"},
        {IN_MAIN("(char *) 0;"), "2:2: ±C has no casts"},
        {IN_MAIN("(Node *) malloc(8);"), "2:8: ±C has no casts"},
        {IN_MAIN("goto end;"), "2:1: ±C has no `goto`"},
        {IN_MAIN("end: return;"), "2:4: ±C has no labels"},
        {IN_MAIN("int p; p->x;"), "2:9: ±C has no `->`"},
        {IN_MAIN("int p; p.x;"), "2:9: ±C has no `.`"},
        {IN_MAIN("int *p = {1, 2};"), "2:10: ±C has no initialiser lists"},
        {IN_MAIN("return 1.5;"), "2:8: ±C has no floating-point"},
        {IN_MAIN("int a[3]; a[0] = undeclared;"), "2:5: ±C has no array declarations"},
        {IN_MAIN("int;"), "2:4: expected a name before ';'"},
    };
    assert_faults(faults, COUNT_OF(faults), false);
}

/* Ways to go deep: `open` so many times, then `middle`, then `close` as many times. */
static const struct {
    const char *open, *middle, *close;
    unsigned levels; /* of the tree, for each repetition */
} nestings[] = {
    {"(", "x", ")", 1},
    {"x + ", "x", "", 1},
    {"x != ", "x", "", 2},
    {"- ", "x", "", 1},
    {"x = ", "x", "", 1},
    {"x ? x : ", "x", "", 1},
    {"abs(", "x", ")", 1},
    {"", "x", "[0]", 1},
    {"{", "", "}", 1},
    {"if (x) ; else ", ";", "", 1},
    {"for (;;) ", ";", "", 2},
    {"try ; catch (E x) ", ";", "", 2},
    {"switch (x) { case 1: ", "", "}", 3},
};

static Program *load_nested(size_t way, size_t levels) {
    Arena arena = {0};
    Text text = text_new(&arena);
    text_put(&text, "int x; ");
    text_repeat(&text, nestings[way].open, levels / nestings[way].levels);
    text_put(&text, nestings[way].middle);
    text_repeat(&text, nestings[way].close, levels / nestings[way].levels);
    Program *program = front_end_load_snippet(text.chars, PMC_DIALECT_PMC);
    arena_free(&arena);
    return program;
}

static void every_walk_survives_the_tallest_tree(void **state) {
    (void)state;
    for (size_t way = 0; way < COUNT_OF(nestings); way++) {
        Program *program = load_nested(way, MAX_TREE_HEIGHT - 10);
        assert_string_equal(front_end_first_error(program), "");
        Text text = text_new(&program->base.arena);
        print_source(&text, program->root, PMC_DIALECT_ANY);
        print_tree(&text, program->root);
        assert_true(tree_equal(program->root, tree_copy(&program->base.arena, program->root)));
        program_free(program);
    }
}

static void a_taller_tree_is_refused(void **state) {
    (void)state;
    static const size_t heights[] = {MAX_TREE_HEIGHT + 10, (size_t)11 * MAX_TREE_HEIGHT};
    for (size_t way = 0; way < COUNT_OF(nestings); way++) {
        for (size_t i = 0; i < COUNT_OF(heights); i++) {
            Program *program = load_nested(way, heights[i]);
            assert_non_null(strstr(front_end_first_error(program), "the limit is 10000 levels"));
            assert_false(program->is_invalid_everywhere);
            program_free(program);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(syntax_errors_say_what_was_expected),
        cmocka_unit_test(common_slips_are_recognised),
        cmocka_unit_test(c_that_is_lacking_is_named),
        cmocka_unit_test(every_walk_survives_the_tallest_tree),
        cmocka_unit_test(a_taller_tree_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
