/* Loading, running and capturing; and the rules that each dialect can reach. */
#include "tests/generator/trial.h"

#include <stdlib.h>
#include <string.h>

bool behaviour_equal(Behaviour a, Behaviour b) {
    return a.status == b.status && !strcmp(a.output, b.output) && !strcmp(a.errors, b.errors);
}

Program *trial_load(const char *source, PmcDialect dialect) {
    Program *program = program_of(pmc_load(
        &(PmcSource){.path = "p.c", .text = source, .length = strlen(source), .dialect = dialect}));
    assert_non_null(program);
    return program;
}

static void fail_on(const Program *program, const char *why) {
    fputs(program->base.sources.files.at[0]->text, stderr);
    fail_msg("this program of %s %s", dialect_name(program->dialect), why);
}

Program *trial_load_clean(const char *source, PmcDialect dialect) {
    Program *program = trial_load(source, dialect);
    pmc_print_diagnostics(&program->base, true, stderr);
    if (program->base.diagnostics.list.count) fail_on(program, "has diagnostics");
    if (program->pitfall.message) fail_on(program, "has a pitfall");
    return program;
}

typedef struct {
    char *chars;
    size_t length;
} Captured;

/* Quoted, so that a NUL is compared too. */
static const char *keep(Arena *arena, FILE *stream, Captured *captured) {
    Text text = text_new(arena);
    fclose(stream);
    text_put_quoted(&text, captured->chars, captured->length);
    free(captured->chars);
    return text.chars;
}

Behaviour trial_run(Arena *arena, const Program *program, PmcOptions options) {
    Captured output, errors;
    options.input = fopen("/dev/null", "r");
    options.output = open_memstream(&output.chars, &output.length);
    options.errors = open_memstream(&errors.chars, &errors.length);
    PmcResult *result = pmc_run(&program->base, &options);
    assert_non_null(result);
    pmc_print_report(result, stderr);
    if (result->outcome != PMC_EXIT && result->outcome != PMC_UNCAUGHT)
        fail_on(program, "does not end well");
    if (result->status_is_open || result->used) fail_on(program, "has an open result");

    fclose(options.input);
    Behaviour behaviour = {keep(arena, options.output, &output),
                           keep(arena, options.errors, &errors), result->status};
    pmc_free_result(result);
    return behaviour;
}

Behaviour trial_run_all_builds(Arena *arena, const Program *program, uint64_t max_steps,
                               uint64_t *rule_counts) {
    PmcOptions others[] = {{0}, {.strict = true, .layout = 1}, {0}};
    others[2].rule_counts = rule_counts;
    Behaviour strict =
        trial_run(arena, program, (PmcOptions){.strict = true, .max_steps = max_steps});
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (!behaviour_equal(strict, trial_run(arena, program, others[i])))
            fail_on(program, "differs between builds or layouts");
    return strict;
}

static bool is_among(Rule rule, const Rule *rules, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (rules[i] == rule) return true;
    return false;
}

static bool is_within(Rule rule, Rule first, Rule last) { return rule >= first && rule <= last; }

static bool needs_pmc(Rule rule) {
    static const Rule scattered[] = {RULE_PTR_SET,        RULE_PTR_SET_FLAG, RULE_WHILE_CNT_NONE,
                                     RULE_WHILE_CNT_SOME, RULE_WHILE_BRK,    RULE_DECL_CST,
                                     RULE_DECL_STR};
    Section section = rule_section(rule);
    return section == SECTION_EXTENDED_ASSIGNMENTS || section == SECTION_BUILTINS ||
           section == SECTION_SWITCHES || is_among(rule, scattered, COUNT_OF(scattered)) ||
           is_within(rule, RULE_VAR_ADDR, RULE_PTR) || is_within(rule, RULE_SHL, RULE_XOR) ||
           is_within(rule, RULE_PTR_POST_INC, RULE_PTR_PRE_DEC) ||
           is_within(rule, RULE_WHILE_TRUE_NONE_DO, RULE_CONTINUE_FLAG);
}

bool trial_can_reach(PmcDialect dialect, Rule rule) {
    /* The parser makes none of NE, GT and GE, nor a do-while with a step. */
    if (is_within(rule, RULE_NE_TRUE, RULE_GE_FALSE) || rule == RULE_WHILE_TRUE_SOME_DO ||
        rule == RULE_WHILE_CNT_SOME_DO)
        return false;
    if (rule_section(rule) == SECTION_EXCEPTIONS) return dialect != PMC_DIALECT_CMM;
    return dialect == PMC_DIALECT_ANY || dialect == PMC_DIALECT_PMC || !needs_pmc(rule);
}

void assert_covers(PmcDialect dialect, const uint64_t *rule_counts) {
    int wrong = 0;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        if (trial_can_reach(dialect, rule) == (rule_counts[rule] > 0)) continue;
        print_error("%s: %s is %s\n", dialect_name(dialect), rule_id(rule),
                    rule_counts[rule] ? "reachable after all" : "not covered");
        wrong++;
    }
    assert_int_equal(wrong, 0);
}
