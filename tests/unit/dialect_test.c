/* Which dialects accept each construct, and which constructs are pitfalls. */
#include <string.h>

#include "tests/unit/front_end.h"
#include "tests/unit/unit.h"

#define IN_MAIN(statements) "int a, b; int f(int x) {} int main() { " statements " }"
#define BY_MAIN(definitions) definitions " int main() {}"

enum {
    ONLY_ANY = 0,
    PMC = 1 << PMC_DIALECT_PMC,
    CMM = 1 << PMC_DIALECT_CMM,
    EXC = 1 << PMC_DIALECT_CMM_EXC,
    ALL = PMC | CMM | EXC,
};

static const struct {
    const char *source;
    unsigned dialects; /* beside `any` */
} constructs[] = {
    {BY_MAIN("char *s, t; int **p; int f(char **v) { int x; { int y; } return; }"), ALL},
    {IN_MAIN("a = a[b] = +1 - 2 * ~3 / !4 % 5, a[0][1]++, --b ? a < b && a >= b : a != b || 0;"),
     ALL},
    {IN_MAIN("for (;;) if (a) ; else while (b) fputs(\"a\" \"\\\\x\\101\", stdout);"), ALL},
    {IN_MAIN("(a) = 0x1fL + 017 + 'c';"), ALL},

    {BY_MAIN("long x;"), PMC},
    {BY_MAIN("char x;"), PMC},
    {BY_MAIN("void *x;"), PMC},
    {BY_MAIN("int x = 1;"), PMC},
    {BY_MAIN("int f(void) {}"), PMC},
    {BY_MAIN("int f(int g()) {}"), PMC},
    {BY_MAIN("int f(int n, ...) {}"), PMC},
    {BY_MAIN("int f();"), PMC},
    {BY_MAIN("int puts();"), PMC},
    {BY_MAIN("long long x;"), ONLY_ANY},
    {BY_MAIN("const int x;"), ONLY_ANY},
    {BY_MAIN("static int x;"), ONLY_ANY},
    {BY_MAIN("int *x, *y;"), ONLY_ANY},
    {BY_MAIN("int f(char *v[]) {}"), ONLY_ANY},
    {BY_MAIN("int f(int g(int)) {}"), ONLY_ANY},
    {BY_MAIN("int f(int);"), ONLY_ANY},
    {BY_MAIN("int f(); int f() {}"), ONLY_ANY},
    {BY_MAIN("int puts(); int puts();"), ONLY_ANY},
    {BY_MAIN("int f() {};"), ONLY_ANY},
    {BY_MAIN("int try; int f() { try = 1; }"), CMM},

    {IN_MAIN("a += 1;"), PMC},
    {IN_MAIN("a << 1;"), PMC},
    {IN_MAIN("a | 1;"), PMC},
    {IN_MAIN("&a;"), PMC},
    {IN_MAIN("*a;"), PMC},
    {IN_MAIN("*a = 1;"), PMC},
    {IN_MAIN("a[0][1] = 1;"), PMC},
    {IN_MAIN("a = f;"), PMC},
    {IN_MAIN("a();"), PMC},
    {IN_MAIN("a = NULL;"), PMC},
    {IN_MAIN("assert(a);"), PMC},
    {IN_MAIN("(a + 8)[0] = 1;"), ONLY_ANY},
    {IN_MAIN("f(1)[0][1] += 1;"), ONLY_ANY},
    {IN_MAIN("\"\\x41\";"), ONLY_ANY},
    {IN_MAIN("'\\x41';"), ONLY_ANY},

    {IN_MAIN("int x = 1;"), PMC},
    {IN_MAIN("; int x;"), PMC},
    {IN_MAIN("if (a) int x;"), PMC},
    {IN_MAIN("for (int i; a;) ;"), PMC},
    {IN_MAIN("do ; while (a);"), PMC},
    {IN_MAIN("while (a) break;"), PMC},
    {IN_MAIN("while (a) continue;"), PMC},
    {IN_MAIN("switch (a) { case -1: case 'a': default: }"), PMC},
    {IN_MAIN("switch (a) { default: case 1: }"), ONLY_ANY},
    {IN_MAIN("switch (a) { case 1 + 1: }"), ONLY_ANY},
    {IN_MAIN("switch (a) { case EOF: }"), ONLY_ANY},

    {IN_MAIN("try { throw E(1); } catch (E x) { return x; } finally { return 2; }"), PMC | EXC},
    {IN_MAIN("throw E;"), PMC},
    {IN_MAIN("throw E(1)"), EXC},
    {IN_MAIN("throw E a;"), EXC},
    {IN_MAIN("if (a) throw E(1); else ;"), PMC},
    {IN_MAIN("if (a) throw E(1) else ;"), EXC},
    {IN_MAIN("try {}"), PMC},
    {IN_MAIN("try ; finally {}"), PMC},
    {IN_MAIN("try {} catch (E x) a;"), PMC},
    {IN_MAIN("try {} catch (E) {}"), PMC},
    {IN_MAIN("try {} catch (_) {}"), PMC},
    {IN_MAIN("try { return 1; } finally {}"), EXC},
    {IN_MAIN("try { try {} finally { return 1; } } finally {}"), EXC},
    {IN_MAIN("try { while (a) { break; continue; } } finally {}"), PMC},
    {IN_MAIN("while (a) try {} catch (E x) { break; }"), PMC},
    {IN_MAIN("while (a) try { break; } finally {}"), ONLY_ANY},
    {IN_MAIN("while (a) try { switch (a) { case 1: continue; } } finally {}"), ONLY_ANY},
};

static void each_dialect_accepts_its_constructs_only(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(constructs); i++) {
        for (PmcDialect dialect = PMC_DIALECT_ANY; dialect <= PMC_DIALECT_CMM_EXC; dialect++) {
            Program *program = front_end_load(constructs[i].source, dialect);
            bool is_in = dialect == PMC_DIALECT_ANY || constructs[i].dialects & 1U << dialect;
            if (is_in != (program->base.diagnostics.errors == 0) || program->is_invalid_everywhere)
                fail_msg("in dialect %d, %s\ngave '%s'", dialect, constructs[i].source,
                         front_end_first_error(program));
            program_free(program);
        }
    }
}

static void cmm_does_not_reserve_assert(void **state) {
    (void)state;
    Program *program = front_end_load("int assert() {} int main() { assert(); }", PMC_DIALECT_CMM);
    assert_int_equal(front_end_body(program)->items.at[0]->operand->kind, NODE_CALL);
    program_free(program);
}

static void pitfalls_are_accepted_but_noted(void **state) {
    (void)state;
    static const struct {
        const char *source;
        PmcDialect dialect;
        bool is_pitfall;
    } uses[] = {
        {IN_MAIN("a << b + 1;"), PMC_DIALECT_PMC, true},
        {IN_MAIN("a << b >> 1;"), PMC_DIALECT_PMC, true},
        {IN_MAIN("a | b & 1;"), PMC_DIALECT_PMC, true},
        {IN_MAIN("a | b ^ 1;"), PMC_DIALECT_PMC, true},
        {IN_MAIN("a ^ b & 1;"), PMC_DIALECT_PMC, true},
        {IN_MAIN("a << (b + 1); (a << b) >> 1; a & b | 1; a + b << 1;"), PMC_DIALECT_PMC, false},
        {IN_MAIN("0x4000000000000000;"), PMC_DIALECT_PMC, true},
        {IN_MAIN("0xffffffffffffffff;"), PMC_DIALECT_CMM, true},
        {IN_MAIN("-0x3fffffffffffffff; QUAD; for (;;) ;"), PMC_DIALECT_PMC, false},
        {IN_MAIN("EXIT_SUCCESS;"), PMC_DIALECT_PMC, true},
        {IN_MAIN("EOF; SIGINT; O_CREAT; int INT_MAX; INT_MAX;"), PMC_DIALECT_PMC, false},
        {IN_MAIN("WEXITSTATUS(a);"), PMC_DIALECT_CMM, true},
        {BY_MAIN("#include <stdio.h>\n"), PMC_DIALECT_CMM, true},
        {BY_MAIN("#pragma pack\n"), PMC_DIALECT_PMC, true},
        {BY_MAIN("#ifndef MCC\n#include <stdio.h>\n#endif\n"), PMC_DIALECT_CMM, false},
        {IN_MAIN("int unix;"), PMC_DIALECT_CMM, true},
        {IN_MAIN("puts(\"linux\");"), PMC_DIALECT_CMM, false},
        {IN_MAIN("for (;;) ;"), PMC_DIALECT_CMM, true},
        {IN_MAIN("for (; 1;) ;"), PMC_DIALECT_CMM, false},
        {IN_MAIN("a << b + 0x4000000000000000;"), PMC_DIALECT_ANY, false},
    };
    for (size_t i = 0; i < COUNT_OF(uses); i++) {
        Program *program = front_end_load(uses[i].source, uses[i].dialect);
        assert_string_equal(front_end_first_error(program), "");
        if ((program->pitfall.message != NULL) != uses[i].is_pitfall)
            fail_msg("%s", uses[i].source);
        program_free(program);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_dialect_accepts_its_constructs_only),
        cmocka_unit_test(cmm_does_not_reserve_assert),
        cmocka_unit_test(pitfalls_are_accepted_but_noted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
