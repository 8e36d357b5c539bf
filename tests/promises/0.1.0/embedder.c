/* Written against the pmc.h of 0.1.0, and uses all of it. It runs in its own folder. */
#include <errno.h>
#include <pmc.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REQUIRE(condition) ((condition) ? (void)0 : fail(__LINE__, #condition))
#define HAS_TYPE(expression, type) _Generic(expression, type: true, default: false)

static void fail(int line, const char *condition) {
    fprintf(stderr, "embedder.c:%d: failed: %s\n", line, condition);
    exit(1);
}

static PmcProgram *program;
static PmcResult *result;

/* The result lasts until the next run. */
static const PmcResult *run(PmcSource source, PmcOptions options) {
    pmc_free_result(result);
    pmc_free_program(program);
    REQUIRE(program = pmc_load(&source));
    REQUIRE(result = pmc_run(program, &options));
    return result;
}

static PmcSource snippet(const char *text) {
    return (PmcSource){.path = "text", .text = text, .length = strlen(text), .is_snippet = true};
}

static const PmcResult *run_plainly(PmcSource source) { return run(source, (PmcOptions){0}); }

/* Closes the file. */
static bool holds(FILE *file, const char *text) {
    char all[4096] = "";
    rewind(file);
    size_t size = fread(all, 1, sizeof all - 1, file);
    fclose(file);
    return size > 0 && strstr(all, text);
}

static void constants(void) {
    REQUIRE(PMC_DIALECT_ANY == 0 && PMC_DIALECT_PMC == 1 && PMC_DIALECT_CMM == 2);
    REQUIRE(PMC_DIALECT_CMM_EXC == 3);
    REQUIRE(PMC_EXIT == 0 && PMC_UNCAUGHT == 1 && PMC_REJECTED == 2 && PMC_STUCK == 3);
    REQUIRE(PMC_BUDGET == 4 && PMC_SIGNAL == 5);
    REQUIRE(PMC_USED_TIME == 1 && PMC_USED_PROCESS_IDS == 2 && PMC_USED_THREADS == 4);
    REQUIRE(PMC_USED_PROCESSES == 8 && PMC_USED_SIGNALS == 16 && PMC_USED_ENVIRONMENT == 32);
    REQUIRE(PMC_USED_FILES == 64);
    REQUIRE(PMC_DEFAULT_MAX_MEMORY == 4294967296 && PMC_DEFAULT_MAX_DEPTH == 1048576);
    REQUIRE(strchr(pmc_version(), '.'));

    /* A caller prints these with a format that fits their type. */
    REQUIRE(HAS_TYPE(result->status, int) && HAS_TYPE(result->value, int64_t));
    REQUIRE(HAS_TYPE(result->line, unsigned) && HAS_TYPE(result->column, unsigned));
    REQUIRE(HAS_TYPE(result->used, unsigned) && HAS_TYPE(pmc_rule_count(), size_t));
}

static void rules(void) {
    uint64_t *counts = calloc(pmc_rule_count(), sizeof *counts);
    run(snippet("9 - 2 - 1"), (PmcOptions){.rule_counts = counts});
    FILE *released = fopen("saved/rules.txt", "r");
    size_t rule = 0;
    for (char id[64]; fscanf(released, "%63s", id) == 1; rule++) {
        REQUIRE(rule < pmc_rule_count() && strcmp(pmc_rule_id(rule), id) == 0);
        if (strcmp(id, "SUB") == 0) REQUIRE(counts[rule] == 2);
    }
    REQUIRE(rule == 119);
    fclose(released);
    free(counts);
}

static bool ends(const char *text, PmcOptions options, PmcOutcome outcome, const char *name,
                 int status) {
    run(snippet(text), options);
    return result->outcome == outcome && result->status == status &&
           strcmp(pmc_outcome_name(outcome), name) == 0;
}

static void outcomes(void) {
    const PmcOptions none = {0};
    const char *deep = "int f(int n) { return n && f(n - 1); } f(9);";
    REQUIRE(ends("exit(3);", none, PMC_EXIT, "exit", 3) && !result->has_value && !result->rule);
    REQUIRE(ends("throw E;", none, PMC_UNCAUGHT, "uncaught", 111));
    REQUIRE(ends("abort();", none, PMC_SIGNAL, "signal", 134));
    REQUIRE(ends(deep, none, PMC_EXIT, "exit", 0));
    REQUIRE(ends(deep, (PmcOptions){.max_steps = 5}, PMC_BUDGET, "budget", 124));
    REQUIRE(ends(deep, (PmcOptions){.max_depth = 5}, PMC_BUDGET, "budget", 124));
    REQUIRE(ends("malloc(2000000);", (PmcOptions){.max_memory = 1 << 20}, PMC_BUDGET, "budget", 124));
    REQUIRE(ends("int x; 1 / (x + 1);", none, PMC_EXIT, "exit", 0));
    REQUIRE(ends("int x; 1 / (x + 1);", (PmcOptions){.strict = true}, PMC_STUCK, "stuck", 125));

    REQUIRE(ends("\n  1 / 0", none, PMC_STUCK, "stuck", 125) && pmc_is_valid(program));
    REQUIRE(strcmp(result->rule, "DIV") == 0 && *result->message);
    REQUIRE(strcmp(result->file, "text") == 0 && result->line == 2 && result->column == 3);
    FILE *report = tmpfile();
    pmc_print_report(result, report);
    REQUIRE(holds(report, "text:2:3: stuck: "));

    REQUIRE(ends("missing;", none, PMC_REJECTED, "rejected", 100) && !pmc_is_valid(program));
    FILE *diagnostics = tmpfile();
    pmc_print_diagnostics(program, true, diagnostics);
    REQUIRE(holds(diagnostics, "text:1:1: error: "));
}

static void sources(void) {
    REQUIRE(!pmc_load(&(PmcSource){.path = "no-such-file.c"}) && errno == ENOENT);
    REQUIRE(run_plainly((PmcSource){.path = "inputs/loop.c"})->status == 6);
    PmcResult *again = pmc_run(program, NULL);
    REQUIRE(again->status == 6 && !again->status_is_open);
    pmc_free_result(again);

    PmcSource source = snippet("#include \"answer.h\"\nANSWER + N");
    source.defines = (const char *[]){"N=8", NULL};
    source.include_folders = (const char *[]){"inputs/headers", NULL};
    REQUIRE(run_plainly(source)->has_value && result->value == 50);

    source = snippet("#include \"../headers/answer.h\"\nANSWER");
    source.path = "inputs/course/text";
    REQUIRE(run_plainly(source)->value == 42);
    source.confine_includes = true;
    REQUIRE(run_plainly(source)->outcome == PMC_REJECTED);

    const PmcDialect dialect = PMC_DIALECT_CMM;
    source = (PmcSource){.path = "text", .text = "int main() {}!", .length = 13, .dialect = dialect};
    REQUIRE(run_plainly(source)->status_is_open);
}

static void surroundings(void) {
    PmcOptions options = {.argv = (const char *[]){"echo", "a", NULL},
                          .input = fopen("inputs/course/echo.in", "r"),
                          .output = tmpfile(),
                          .errors = tmpfile(),
                          .observer = (const struct PmcObserver *)NULL};
    REQUIRE(run((PmcSource){.path = "inputs/course/echo.c"}, options)->status == 3);
    REQUIRE(holds(options.output, "2 x\n") && holds(options.errors, "done\n"));
    fclose(options.input);

    PmcSource opening = snippet("fopen(\"embedder.c\", \"r\") != 0");
    REQUIRE(run_plainly(opening)->value == 1 && (result->used & PMC_USED_FILES));
    REQUIRE(run(opening, (PmcOptions){.sandbox = true})->outcome == PMC_STUCK);
    REQUIRE(run_plainly(snippet("time(0);"))->used == PMC_USED_TIME);

    int64_t address = run_plainly(snippet("malloc(8)"))->value;
    REQUIRE(run(snippet("malloc(8)"), (PmcOptions){.layout = 1})->value != address);

    run(snippet("int s; if (!fork()) exit(7); wait(&s); s >> 8 & 255"),
        (PmcOptions){.ends_process = true});
    if (result->is_forked_child) _exit(result->status);
    REQUIRE(result->value == 7);
}

int main(void) {
    constants();
    rules();
    outcomes();
    sources();
    surroundings();
    pmc_free_result(result);
    pmc_free_program(program);
    return 0;
}
