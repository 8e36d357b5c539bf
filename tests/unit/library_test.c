/* What must hold of every row of the library's table, and what the library owes an embedder. */
#include <stdlib.h>
#include <string.h>

#include "runtime/library/table.h"
#include "support/text.h"
#include "tests/unit/run_text.h"
#include "tests/unit/unit.h"

static const char *const CORE_NAMES[] = {
#define FUNCTION(name, result, parameters, safety, used) #name,
#include "runtime/library/core.def"
#undef FUNCTION
};

/* A stream that the options leave out is a file of its own, and the input has a few lines. */
static Ran run_source(const char *source, PmcOptions options) {
    char lines[] = "12 ab\n34 cd\n";
    FILE *input = fmemopen(lines, strlen(lines), "r"), *discarded = fopen("/dev/null", "w");
    if (!options.input) options.input = input;
    if (!options.output) options.output = discarded;
    options.errors = discarded;
    Ran run = run_text(source, options);
    fclose(input);
    fclose(discarded);
    return run;
}

static const char HELPERS[] = "int text() { return strcpy(calloc(64, 1), \"no such file\"); }\n"
                              "int place() { int *p = malloc(8); *p = text(); return p; }\n"
                              "int size() { int *p = malloc(8); *p = 64; return p; }\n"
                              "int freed() { int p = text(); free(p); return p; }\n"
                              "int unset() { int x; return x; }\n"
                              "int order(int a, int b) { return (*a & BYTE) - (*b & BYTE); }\n"
                              "int nothing() { return 0; }\n";

/* Arguments where the usual ones of their Kind would not make the function use every pointer. */
static const struct {
    const char *function;
    size_t index;
    const char *argument;
} SPECIAL_ARGUMENTS[] = {
    {"atexit", 0, "nothing"}, {"qsort", 3, "order"},      {"qsort_r", 3, "order"},
    {"bsearch", 4, "order"},  {"fflush", 0, "stdout"},    {"getline", 0, "place()"},
    {"getline", 1, "size()"}, {"getdelim", 0, "place()"}, {"getdelim", 1, "size()"},
    {"strsep", 0, "place()"}, {"strerror_r", 0, "-1"},    {"setvbuf", 2, "_IOFBF"},
};

static const char *good_argument(size_t function, size_t index) {
    for (size_t i = 0; i < COUNT_OF(SPECIAL_ARGUMENTS); i++)
        if (SPECIAL_ARGUMENTS[i].index == index &&
            strcmp(SPECIAL_ARGUMENTS[i].function, library_functions[function].name) == 0)
            return SPECIAL_ARGUMENTS[i].argument;
    switch (library_signatures[function].parameters[index]) {
    case KIND_CHAR:
    case KIND_INT:
    case KIND_LONG: return "2";
    case KIND_STREAM: return "stdin";
    default: return "text()";
    }
}

/* Calls a function with good arguments, but for the one at `index` if `argument` is not NULL. */
static Ran run_call(size_t function, size_t index, const char *argument, PmcOptions options) {
    Arena arena = {0};
    Text source = text_new(&arena);
    text_printf(&source, "%sint main() { %s(", HELPERS, library_functions[function].name);
    for (size_t i = 0; i < library_functions[function].parameters; i++)
        text_printf(&source, "%s%s", i > 0 ? ", " : "",
                    argument && i == index ? argument : good_argument(function, i));
    text_put(&source, "); return 0; }");
    Ran run = run_source(source.chars, options);
    arena_free(&arena);
    return run;
}

static void expect_stuck(size_t function, size_t index, const char *argument, bool strict) {
    Ran run = run_call(function, index, argument, (PmcOptions){.strict = strict});
    if (run.outcome != PMC_STUCK)
        fail_msg("%s is not stuck on %s as argument %zu", library_functions[function].name,
                 argument, index + 1);
}

/* Without this, the tests below could pass by getting stuck on the wrong argument. */
static void good_arguments_are_accepted(void **state) {
    (void)state;
    for (size_t function = 0; function < COUNT_OF(CORE_NAMES); function++) {
        assert_string_equal(library_functions[function].name, CORE_NAMES[function]);
        Ran run = run_call(function, 0, NULL, (PmcOptions){.strict = true});
        if (run.outcome != PMC_EXIT && run.outcome != PMC_SIGNAL)
            fail_msg("%s: %s", CORE_NAMES[function], run.message);
    }
}

static void each_bad_pointer_is_stuck(void **state) {
    (void)state;
    static const char *const bad[] = {"1", "freed()", "text() + 4096", "-1"};
    for (size_t function = 0; function < COUNT_OF(CORE_NAMES); function++)
        for (size_t index = 0; index < library_functions[function].parameters; index++) {
            Kind kind = library_signatures[function].parameters[index];
            if (kind != KIND_POINTER && kind != KIND_STRING && kind != KIND_STREAM) continue;
            for (size_t i = 0; i < COUNT_OF(bad); i++) expect_stuck(function, index, bad[i], false);
            if (kind != KIND_POINTER) expect_stuck(function, index, "NULL", false);
        }
}

static void each_undefined_argument_is_stuck(void **state) {
    (void)state;
    for (size_t function = 0; function < COUNT_OF(CORE_NAMES); function++)
        for (size_t index = 0; index < library_functions[function].parameters; index++)
            if (library_signatures[function].parameters[index] != KIND_ANY)
                expect_stuck(function, index, "unset()", true);
}

/* Each may fail or get stuck. The sanitizers watch that none reaches the host's memory. */
static void no_size_is_too_large(void **state) {
    (void)state;
    static const char *const sizes[] = {"-1", "4096", "1 << 32", "LONG_MIN"};
    for (size_t function = 0; function < COUNT_OF(CORE_NAMES); function++)
        for (size_t index = 0; index < library_functions[function].parameters; index++) {
            if (library_signatures[function].parameters[index] != KIND_LONG) continue;
            for (size_t i = 0; i < COUNT_OF(sizes); i++) {
                Ran run = run_call(function, index, sizes[i], (PmcOptions){0});
                assert_true(run.outcome == PMC_EXIT || run.outcome == PMC_STUCK);
            }
        }
}

static void expect_strictly_stuck(const char *statements, const char *message) {
    char source[256];
    snprintf(source, sizeof source, "int main() { int s = strdup(\"ab\"); s = realloc(s, 16); %s }",
             statements);
    assert_int_equal(run_source(source, (PmcOptions){0}).outcome, PMC_EXIT);
    Ran run = run_source(source, (PmcOptions){.strict = true});
    if (run.outcome != PMC_STUCK || !strstr(run.message, message))
        fail_msg("%s gives \"%s\"", statements, run.message);
}

static void what_c_leaves_open_is_strictly_stuck(void **state) {
    (void)state;
    static const char *const overlaps[] = {
        "memcpy(s + 1, s, 2);", "mempcpy(s, s + 1, 2);",      "memccpy(s + 1, s, 'b', 9);",
        "strcpy(s, s + 1);",    "stpcpy(s + 2, s);",          "strncpy(s + 2, s, 4);",
        "strcat(s, s);",        "strncat(s, s, 1);",          "sprintf(s, \"%s!\", s);",
        "sprintf(s + 2, s);",   "snprintf(s, 9, \"%s\", s);",
    };
    for (size_t i = 0; i < COUNT_OF(overlaps); i++)
        expect_strictly_stuck(overlaps[i], "also reads");
    expect_strictly_stuck("isalpha(256);", "no character");
    expect_strictly_stuck("isspace(-129);", "no character");
    expect_strictly_stuck("malloc(5 << 30);", "depends on the machine");
    expect_strictly_stuck("memcmp(s, \"x\", 3);", "past the end of a string literal");
    expect_strictly_stuck("strtok(\"a b\", \" \");", "literal");
    expect_strictly_stuck("fclose(stdout); puts(s);", "open stream");
}

static void a_float_conversion_is_stuck(void **state) {
    (void)state;
    static const char *const sources[] = {"int main() { printf(\"%5.2lf\", 1); }",
                                          "int main() { int x; scanf(\"%g\", &x); }"};
    for (size_t i = 0; i < COUNT_OF(sources); i++)
        assert_non_null(strstr(run_source(sources[i], (PmcOptions){0}).message, "floating-point"));
}

static void the_sandbox_refuses_each_unsafe_function(void **state) {
    (void)state;
    for (size_t function = 0; function < library_prelude()->function_count; function++) {
        bool is_safe = library_signatures[function].safety == SAFE;
        unsigned outside = PMC_USED_FILES | PMC_USED_PROCESSES | PMC_USED_SIGNALS;
        if (is_safe) assert_int_equal(library_signatures[function].used & outside, 0);
        if (is_safe && function >= COUNT_OF(CORE_NAMES)) continue; /* it might sleep or wait */
        Ran run = run_call(function, 0, NULL, (PmcOptions){.sandbox = true});
        if (is_safe == (strstr(run.message, "--sandbox") != NULL))
            fail_msg("%s gives \"%s\"", library_functions[function].name, run.message);
    }
    Ran run = run_source("int main() { dprintf(3, \"x\"); }", (PmcOptions){.sandbox = true});
    assert_non_null(strstr(run.message, "--sandbox"));
}

static void a_run_says_whether_it_used_files(void **state) {
    (void)state;
    assert_int_equal(run_source("int main() { puts(\"\"); }", (PmcOptions){0}).used, 0);
    assert_int_equal(run_source("int main() { tmpfile(); }", (PmcOptions){0}).used, PMC_USED_FILES);
}

static void runs_share_no_state_and_leave_the_stream_open(void **state) {
    (void)state;
    static const char source[] = "int main() { printf(\"%d %m,\", rand()); strtol(\"1\", 0, 1);"
                                 "             fclose(stdout); }";
    char printed[64] = "";
    FILE *output = fmemopen(printed, sizeof printed, "w");
    run_source(source, (PmcOptions){.output = output});
    run_source(source, (PmcOptions){.output = output});
    assert_int_equal(fclose(output), 0);
    /* The number is the first of glibc's sequence. */
    assert_string_equal(printed, "1804289383 Success,1804289383 Success,");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(good_arguments_are_accepted),
        cmocka_unit_test(each_bad_pointer_is_stuck),
        cmocka_unit_test(each_undefined_argument_is_stuck),
        cmocka_unit_test(no_size_is_too_large),
        cmocka_unit_test(what_c_leaves_open_is_strictly_stuck),
        cmocka_unit_test(a_float_conversion_is_stuck),
        cmocka_unit_test(the_sandbox_refuses_each_unsafe_function),
        cmocka_unit_test(a_run_says_whether_it_used_files),
        cmocka_unit_test(runs_share_no_state_and_leave_the_stream_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
