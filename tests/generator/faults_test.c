/* With no fault, naive-cc agrees with the semantics; and the suite catches each of its faults.
 * `faults_test DIALECT [FIRST-SEED]` prints instead how many generated programs each fault takes.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "tests/generator/trial.h"
#include "tests/unit/work_folder.h"
#include "tools/oracle/pmc/generator/generator.h"
#include "tools/oracle/pmc/suite/suite.h"

enum { SEEDS_WITHOUT_FAULT = 6, SEEDS_FOR_A_FAULT = 100, REFUSED = -1 };

typedef struct {
    const char *name, *rules, *dialects; /* the two lists have a comma at each end */
    bool needs_invalid;
} Fault;

typedef LIST(Fault) Faults;

static Text read_file(Arena *arena, const char *path) {
    Text text = text_new(arena);
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    for (int c; (c = getc(file)) != EOF;) text_put_char(&text, (char)c);
    fclose(file);
    return text;
}

static const char *read_quoted(Arena *arena, const char *path) {
    Text raw = read_file(arena, path), quoted = text_new(arena);
    text_put_quoted(&quoted, raw.chars, raw.length);
    return quoted.chars;
}

static int shell(const char *command) {
    int status = system(command);
    return WIFEXITED(status) ? WEXITSTATUS(status) : REFUSED;
}

static Faults list_faults(Arena *arena) {
    Faults faults = {0};
    assert_int_equal(shell("\"$NAIVE_CC\" --list-faults >faults"), 0);
    for (char *rest = read_file(arena, "faults").chars; rest && *rest;) {
        Fault fault = {.name = strsep(&rest, "\t")};
        fault.rules = arena_printf(arena, ",%s,", strsep(&rest, "\t"));
        fault.dialects = arena_printf(arena, ",%s,", strsep(&rest, "\t"));
        fault.needs_invalid = strcmp(strsep(&rest, "\t"), "invalid") == 0;
        strsep(&rest, "\n");
        LIST_PUSH(arena, &faults, fault);
    }
    return faults;
}

static bool lists(Arena *arena, const char *list, const char *item) {
    return strstr(list, arena_printf(arena, ",%s,", item));
}

static bool agrees(const char *source, PmcDialect dialect, const char *fault) {
    Arena arena = {0};
    Program *program = trial_load(source, dialect);
    work_folder_write("p.c", source);
    bool is_compiled =
        shell(arena_printf(&arena, "\"$NAIVE_CC\" --dialect %s --fault '%s' p.c 2>err",
                           dialect_name(dialect), fault)) == 0;
    bool is_agreed = is_compiled == pmc_is_valid(&program->base);
    if (is_agreed && is_compiled) {
        /* A fault may make a loop endless. */
        Behaviour actual = {.status = shell("ulimit -c 0; ulimit -t 1; ulimit -f 999;"
                                            "exec ./p </dev/null >out 2>err")};
        actual.output = read_quoted(&arena, "out");
        actual.errors = read_quoted(&arena, "err");
        is_agreed = behaviour_equal(actual, trial_run(&arena, program, (PmcOptions){0}));
    }
    program_free(program);
    arena_free(&arena);
    return is_agreed;
}

/* Much quicker than linking. */
static bool changes_assembly(Arena *arena, const char *source, const char *fault) {
    work_folder_write("p.c", source);
    return shell(arena_printf(arena,
                              "\"$NAIVE_CC\" -o right.s p.c 2>err && "
                              "\"$NAIVE_CC\" --fault %s -o wrong.s p.c && cmp -s right.s wrong.s",
                              fault)) != 0;
}

static void with_no_fault_it_agrees(void **state) {
    (void)state;
    Arena arena = {0};
    for (uint64_t seed = 0; seed < (uint64_t)SEEDS_WITHOUT_FAULT * DIALECT_COUNT; seed++) {
        PmcDialect dialect = seed % DIALECT_COUNT;
        const char *source = generator_program(&arena, seed, dialect, 0);
        if (!agrees(source, dialect, "")) fail_msg("it differs on %s", source);
    }
    arena_free(&arena);
}

/* It must be a case that is scored under a rule to blame. It must pass without the fault. */
static const SuiteCase *catcher(Arena *arena, SuiteCases cases, PmcDialect dialect, Fault fault) {
    for (uint32_t i = cases.count; i-- > 0;) {
        const SuiteCase *test = &cases.at[i];
        if (test->is_invalid == fault.needs_invalid &&
            lists(arena, fault.rules, rule_id(test->rules.at[0])) &&
            changes_assembly(arena, test->source, fault.name) &&
            !agrees(test->source, dialect, fault.name))
            return agrees(test->source, dialect, "") ? test : NULL;
    }
    return NULL;
}

static bool has_case(SuiteCases cases, const SuiteCase *test) {
    for (uint32_t i = 0; test && i < cases.count; i++)
        if (strcmp(cases.at[i].name, test->name) == 0) return true;
    return false;
}

static void each_dialects_suite_catches_every_fault(void **state) {
    (void)state;
    static const PmcDialect narrowest_first[] = {PMC_DIALECT_CMM, PMC_DIALECT_CMM_EXC,
                                                 PMC_DIALECT_PMC, PMC_DIALECT_ANY};
    Arena arena = {0};
    Faults faults = list_faults(&arena);
    assert_true(faults.count >= 30);
    const SuiteCase **caught_by = ARENA_ARRAY(&arena, const SuiteCase *, faults.count);
    for (size_t d = 0; d < DIALECT_COUNT; d++) {
        PmcDialect dialect = narrowest_first[d];
        SuiteCases cases = suite_cases(&arena, dialect, 0);
        for (uint32_t i = 0; i < faults.count; i++) {
            if (!lists(&arena, faults.at[i].dialects, dialect_name(dialect))) continue;
            if (has_case(cases, caught_by[i])) continue;
            caught_by[i] = catcher(&arena, cases, dialect, faults.at[i]);
            if (!caught_by[i]) fail_msg("%s misses %s", dialect_name(dialect), faults.at[i].name);
        }
    }
    arena_free(&arena);
}

static void the_generator_finds_every_fault(void **state) {
    char **arguments = *state;
    PmcDialect dialect;
    assert_true(dialect_with_name(arguments[0], &dialect));
    uint64_t first = arguments[1] ? strtoull(arguments[1], NULL, 10) : 1, most = 0;
    Arena arena = {0};
    Faults faults = list_faults(&arena);
    for (uint32_t i = 0; i < faults.count; i++) {
        Fault fault = faults.at[i];
        if (fault.needs_invalid || !lists(&arena, fault.dialects, arguments[0])) continue;
        uint64_t tried = 0;
        while (agrees(generator_program(&arena, first + tried++, dialect, 0), dialect, fault.name))
            if (tried > SEEDS_FOR_A_FAULT) break;
        print_message("%3d %s\n", (int)tried, fault.name);
        if (tried > most) most = tried;
    }
    arena_free(&arena);
    assert_in_range(most, 1, SEEDS_FOR_A_FAULT);
}

int main(int argc, char **argv) {
    const struct CMUnitTest quick[] = {
        cmocka_unit_test(with_no_fault_it_agrees),
        cmocka_unit_test(each_dialects_suite_catches_every_fault),
    };
    const struct CMUnitTest slow[] = {
        cmocka_unit_test_prestate(the_generator_finds_every_fault, argv + 1),
    };
    setenv("NAIVE_CC", NAIVE_CC, 1);
    void *folder;
    if (work_folder_enter(&folder) != 0) return 1;
    int failed = argc > 1 ? cmocka_run_group_tests(slow, NULL, NULL)
                          : cmocka_run_group_tests(quick, NULL, NULL);
    return work_folder_leave(&folder) || failed;
}
