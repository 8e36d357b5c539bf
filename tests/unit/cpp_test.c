/* Our preprocessor against the system's cpp, token for token, on written and on random programs.
 * PMC_SEEDS=N in the environment tries N random ones, not just the few that keep it quick. */
#include <stdlib.h>
#include <string.h>

#include "lexer/scanner.h"
#include "support/random.h"
#include "tests/unit/lexing.h"
#include "tests/unit/work_folder.h"

enum { DEFAULT_SEEDS = 64 };

/* One token a line. This only scans, so nothing is expanded a second time. */
static const char *scanned(Lexing *lexing, Text text) {
    const Source *source = sources_add(&lexing->sources, "output", text.chars, text.length);
    Scanner scanner = scanner_new(source, &lexing->names, &lexing->diagnostics, &lexing->arena);
    Text lines = text_new(&lexing->arena);
    while (scanner.next.kind != TOKEN_END)
        text_printf(&lines, "%s\n", scanner_take(&scanner).spelling->text);
    return lines.chars;
}

static const char *by_cpp(Lexing *lexing) {
    FILE *pipe = popen("cpp -P -w -DMCC t.c 2>/dev/null", "r");
    assert_non_null(pipe);
    Text text = text_new(&lexing->arena);
    for (int c; (c = getc(pipe)) != EOF;) text_put_char(&text, (char)c);
    return pclose(pipe) == 0 ? scanned(lexing, text) : "refused";
}

static const char *by_us(Lexing *lexing) {
    Text text = text_new(&lexing->arena);
    PmcSource source = {.path = "t.c"};
    assert_true(lexer_expand(&source, &lexing->names, &lexing->diagnostics, &text));
    return lexing->diagnostics.errors == 0 ? scanned(lexing, text) : "refused";
}

/* Both must give the same tokens, or both refuse. Gives true for the first. */
static bool compare(const char *program) {
    work_folder_write("t.c", program);
    Lexing *lexing = lexing_new();
    const char *ours = by_us(lexing), *theirs = by_cpp(lexing);
    if (strcmp(ours, theirs) != 0) {
        fprintf(stderr, "%s\n-- ours:\n%s\n-- cpp's:\n%s\n", program, ours, theirs);
        fail();
    }
    bool is_accepted = lexing->diagnostics.errors == 0;
    lexing_free(lexing);
    return is_accepted;
}

#define QUOTING "#define Q(...) #__VA_ARGS__\n#define S(...) Q(__VA_ARGS__)\n"

static const char *const ACCEPTED[] = {
    "#define a a b\n#define b a c\na b",
    "#define f(x) x * g\n#define g(x) f(x)\nf(2)(9)",
    "#define f(x) x f\nf(1)(2) f(f)(3) f(f(4))",
    "#define id(x) x\n#define open id(open\nopen )",
    "#define lp (\n#define f(x) <x>\n#define id(x) x\nf lp 1) id(f lp 2))",
    "#define f(x) [x]\nf\n\n(\n1\n)\nf + f",
    "#define f(x) [x]\nf\n#define y 1\n(y)",
    "#define f(x, y) y x\nf(1,\n#if 0\n2\n#else\n3\n#endif\n)",
    "#define e\n#define f() x\n#define g(a) [a]\nf e () f() g() g(e) g((,))",
    "#define c(a, b, d) a ## b ## d\nc(,,) c(1,,) c(,2,) c(,,3) c(x,,y) c(<,<,=) c(1,e,+)",
    "#define c(a, b) a ## b\n#define xy 1\n#define x 2\nc(x, y) c(x x, y x) c(c, )(x, y)",
    "#define h # ## #\n#define d %: ## %:\na h d",
    "#define s(x) %:x\n#define c(a, b) a %:%: b\ns(<: :>) c(1, 2) <% %>",
    (QUOTING "Q(  a  +/**/b\n\"\\n\\\"\" '\\'' '\"' \\n) Q() Q(,) Q( , )"),
    (QUOTING "#define e\n#define f(x) (x)[ x ]\nS(a e+e b) S(f(e a e)) S(f()) S(f( 1 ))"),
    "#define p(f, ...) g(f, ## __VA_ARGS__)\np(1) p(1,) p(1, 2, 3) p(1, p(2))",
    "#define p(...) g(0, ## __VA_ARGS__)\n#define q(r...) g(0, ##r) #r\np() p(1) q() q(1, 2)",
    (QUOTING "#define p(a, ...) Q(a, ## __VA_ARGS__)\np(1, 2) p(1,2) p(1)"),
    "#define v(a, ...) a __VA_ARGS__ #__VA_ARGS__\nv() v(1) v(1, (2, 3), 4)",
    "#define m -\n#define id(x) x\n-m m- id(+)+ id(a)b id(1)2 id(.)id(.). id(/)/ id(/)* id(1e)+",
    "#define id(x) x\nid(L)\"s\" id(<): id(%): id(.)1 id(-)> id(<)<=",
    "#define L __LINE__\n#define f(x) x L\nL\nf(\nL\n)\n__LINE__ \\\n__LINE__ __FILE__",
    "#line 40\n__LINE__\n#define N 7 \"a\\\\b.c\"\n#line N /*\n*/\n__LINE__ __FILE__",
    "# 12 \"x.c\" 1\n__LINE__ __FILE__\n#\n__LINE__",
    "__COUNTER__ __COUNTER__ MCC __STDC__ __STDC_HOSTED__ __x86_64__ __linux__",
    "#define a 1\na\n#define a 2\na\n#undef a\na\n#undef a",
    "#define int long\n#define if(x) while (x)\nint if(1) integer iffy",
    "#if 0\ndon't \"x\n#bad\n#if 1 +\n#else x\n#endif\n#error no\n1.5x @\n#endif",
    "#if 0\n#elif 1\na\n#elif 1/0\n#endif",
    "#if 0\n/*\n#endif\n*/\n\"/*\"\n#else\na\n#endif",
    "#define D defined(X) || defined Y\n#define Y\n#if D\na\n#endif",
    "#if '\\377' < 0 && 'a' == 97 && -1 > 0u && 0xFFFFFFFFFFFFFFFF > 0 && !undefined\na\n#endif",
    "#if 0 && 1/0 || 1 || 1%0\na\n#endif\n#if 1 ? 2 : 1/0\nb\n#endif",
    "#def\\\nine a\\\nb 1 \\  \n 2 // c \\\n d\nab /\\\n* x *\\\n/ \"p\\\nq\"",
    "/* c */ # /* d */ define a /*\n*/ 1\na # define b",
    "#define f (x) x\n#define g/**/(x) x\nf g",
};

static const char *const REFUSED[] = {
    "#define f(x) x\nf(1",
    "#define f(x) x\nf(1, 2)",
    "#define f(x, y) x\nf(1)",
    "#define f() x\nf(1)",
    "#define f(x, x) x",
    "#define f(x) #y",
    "#define f(x,) x",
    "#define f(..., x) x",
    "#define f ## x",
    "#define f x ##",
    "#define f + ## -\nf",
    "#define f / ## /\nf",
    "#define 1",
    "#define defined",
    "#if\n#endif",
    "#if 1 2\n#endif",
    "#if (1\n#endif",
    "#if 1/0\n#endif",
    "#if 1.0\n#endif",
    "#if \"a\"\n#endif",
    "#if defined\n#endif",
    "#if a = 1\n#endif",
    "#if 1",
    "#else",
    "#if 1\n#else\n#else\n#endif",
    "#ifdef\n#endif",
    "#error",
    "#line x",
    "#include",
    "#include \"missing.h\"",
    "#unknown",
    "/* a",
};

static void written_programs_expand_alike(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(ACCEPTED); i++)
        if (!compare(ACCEPTED[i])) fail_msg("both refuse\n%s", ACCEPTED[i]);
    for (size_t i = 0; i < COUNT_OF(REFUSED); i++)
        if (compare(REFUSED[i])) fail_msg("both accept\n%s", REFUSED[i]);
}

/* ---- Random programs ---- */

typedef struct {
    Random random;
    Text text;
} Writer;

static bool one_in(Writer *writer, uint32_t n) { return random_below(&writer->random, n) == 0; }

/* Writes one of the words of a list that is separated by spaces. */
static void put_any(Writer *writer, const char *words) {
    uint32_t count = 1;
    for (const char *c = words; *c; c++) count += *c == ' ';
    for (uint32_t skip = random_below(&writer->random, count); skip > 0; skip--)
        words += strcspn(words, " ") + 1;
    text_append(&writer->text, words, strcspn(words, " "));
}

static void put_items(Writer *writer, int depth, bool has_parameters);

static void put_call(Writer *writer, int depth, bool has_parameters) {
    put_any(writer, "F( G( H( V( S(");
    char callee = writer->text.chars[writer->text.length - 2];
    put_items(writer, depth - 1, has_parameters);
    if (callee == 'H' || (callee == 'V' && one_in(writer, 2))) {
        text_put(&writer->text, ",");
        put_items(writer, depth - 1, has_parameters);
    }
    text_put(&writer->text, ")");
}

static void put_items(Writer *writer, int depth, bool has_parameters) {
    for (uint32_t count = random_below(&writer->random, 4); count > 0; count--) {
        char last = writer->text.chars[writer->text.length - 1];
        if (!strchr("(),+", last) || one_in(writer, 2)) text_put(&writer->text, " ");
        if (depth > 0 && one_in(writer, 3))
            put_call(writer, depth, has_parameters);
        else if (has_parameters && one_in(writer, 2))
            put_any(writer, one_in(writer, 3) ? "#x x##x A##x x##B x##1" : "x x y x(y)");
        else
            put_any(writer, "A B AB A1 F G V a 1 + (A) () \"\\n\" A B a");
    }
}

static void write_macros(Writer *writer) {
    static const char *const HEADS[] = {"A ",   "B ",   "AB ",     "A1 ",
                                        "F(x)", "G(x)", "H(x, y)", "V(x, y...)"};
    text_put(&writer->text, QUOTING);
    for (size_t i = 0; i < COUNT_OF(HEADS); i++) {
        text_printf(&writer->text, "#define %s", HEADS[i]);
        put_items(writer, 1, strchr(HEADS[i], '('));
        if (*HEADS[i] == 'V' && one_in(writer, 2)) text_put(&writer->text, " V(a , ## y)");
        text_put(&writer->text, "\n");
    }
    for (int line = 0; line < 6; line++) {
        put_items(writer, 3, false);
        text_put(&writer->text, ";\n");
    }
}

static void put_condition(Writer *writer, int depth) {
    if (one_in(writer, 4)) put_any(writer, "! ~ -! +~ -");
    if (depth == 0 || one_in(writer, 5)) {
        put_any(writer, "0 1 2 3 7 63 64 2u 0u 010 'a' '\\200' 9223372036854775807 "
                        "0x8000000000000000 18446744073709551615u MCC none defined(MCC)");
        return;
    }
    bool has_parentheses = one_in(writer, 2), is_choice = one_in(writer, 8);
    text_put(&writer->text, has_parentheses ? "(" : " ");
    put_condition(writer, depth - 1);
    text_put(&writer->text, " ");
    put_any(writer, is_choice ? "?" : "+ - * << >> < <= > >= == != & ^ | && || /3+ %5u- /-2* %-3^");
    text_put(&writer->text, " ");
    put_condition(writer, depth - 1);
    if (is_choice) {
        text_put(&writer->text, " : ");
        put_condition(writer, depth - 1);
    }
    text_put(&writer->text, has_parentheses ? ")" : " ");
}

/* The output shows the sign, the signedness and some bits of each value. */
static void write_conditions(Writer *writer) {
    static const char *const PROBES[] = {"", "< 0", "* 0 - 1 < 0", "& 1", "% 7 & 2", ">> 40 & 1"};
    for (int i = 0; i < 20; i++) {
        text_put(&writer->text, "#undef E\n#define E ");
        put_condition(writer, 3);
        for (size_t j = 0; j < COUNT_OF(PROBES); j++)
            text_printf(&writer->text, "\n#if (E) %s\nyes_%d_%zu\n#endif\n", PROBES[j], i, j);
    }
}

static void compare_random(void (*write)(Writer *), unsigned seeds) {
    unsigned accepted = 0;
    for (unsigned seed = 0; seed < seeds; seed++) {
        Arena arena = {0};
        Writer writer = {{seed}, text_new(&arena)};
        write(&writer);
        accepted += compare(writer.text.chars);
        arena_free(&arena);
    }
    print_message("both accepted %u of %u programs\n", accepted, seeds);
    assert_true(accepted > seeds / 2);
}

static unsigned seed_count(void) {
    const char *count = getenv("PMC_SEEDS");
    return count ? (unsigned)strtoul(count, NULL, 10) : DEFAULT_SEEDS;
}

static void random_macros_expand_alike(void **state) {
    (void)state;
    compare_random(write_macros, seed_count());
}

static void random_conditions_hold_alike(void **state) {
    (void)state;
    compare_random(write_conditions, seed_count() / 8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(written_programs_expand_alike),
        cmocka_unit_test(random_macros_expand_alike),
        cmocka_unit_test(random_conditions_hold_alike),
    };
    return cmocka_run_group_tests(tests, work_folder_enter, work_folder_leave);
}
