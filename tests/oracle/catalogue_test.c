/* Every hypothesis does to its witness what its sentence says, and every detour takes its trigger
 * out of a program. */
#include <math.h>
#include <string.h>

#include "tests/unit/unit.h"
#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/pmc/blame/blame.h"
#include "tools/oracle/pmc/generator/generator.h"
#include "tools/oracle/pmc/rewrite/changes.h"
#include "tools/oracle/pmc/suite/suite.h"
#include "tools/oracle/pmc/target.h"

typedef struct {
    Arena arena;
    Options options;
    Job job;
} Fixture;

static int set_up(void **state) {
    Fixture *fixture = *state = test_calloc(1, sizeof(Fixture));
    fixture->options = (Options){.target = &target_pmc, .dialect = PMC_DIALECT_ANY};
    fixture->job = (Job){.arena = &fixture->arena,
                         .options = &fixture->options,
                         .folder = files_fresh_folder(&fixture->arena, P_tmpdir, "pmc-catalogue"),
                         .deadline = INFINITY};
    return fixture->job.folder == NULL;
}

static int tear_down(void **state) {
    Fixture *fixture = *state;
    files_remove(fixture->job.folder);
    arena_free(&fixture->arena);
    test_free(fixture);
    return 0;
}

static const Hypothesis *hypothesis_with_id(const char *id) {
    const Hypothesis *each = hypotheses;
    while (each->id && strcmp(each->id, id) != 0) each++;
    return each;
}

static void assert_rules_exist(const char *id, const char *rules) {
    unsigned words = 1;
    for (const char *at = rules; at && *at; at++) words += *at == ' ';
    if (rules && rules_parse(rules).count != words) fail_msg("%s names an unknown rule", id);
}

static void ids_are_unique_and_rules_exist(void **state) {
    Fixture *fixture = *state;
    for (const Hypothesis *each = hypotheses; each->id; each++) {
        assert_ptr_equal(hypothesis_with_id(each->id), each);
        assert_rules_exist(each->id, each->rules);
    }
    for (const Detour *each = detours; each->id; each++) {
        assert_ptr_equal(trigger_named(&fixture->arena, each->id).detour, each);
        assert_rules_exist(each->id, each->rules);
    }
}

static void each_witness_is_defined_and_shows_its_mistake(void **state) {
    Fixture *fixture = *state;
    for (const Hypothesis *each = hypotheses; each->id; each++) {
        Subject witness = subject_from_text(&fixture->job, "witness", each->witness);
        if (!subject_is_valid(&witness)) fail_msg("%s: its witness is invalid", each->id);
        Expectation expectation = expectation_of(&fixture->job, &fixture->arena, &witness);
        if (expectation.no_verdict) fail_msg("%s: %s", each->id, expectation.no_verdict);
        if (!hypothesis_alters(&fixture->job, each, ANY_CONSTRUCT, &witness,
                               &expectation.evaluation))
            fail_msg("%s does not alter its witness", each->id);
        subject_free(&witness);
    }
}

static void predictions_are_those_worked_out_by_hand(void **state) {
    static const struct {
        const char *id, *source;
        int status;
    } cases[] = {
        {"floor-division", "int main() { return 100 + -7 / 2 * 10 + -7 % 2; }", 61},
        {"logical-shift", "int main() { int x = -1; x >>= 60; return x + (-1 >> 62); }", 18},
        {"subtraction-swapped",
         "int main() { int a = calloc(1, 8); a[0] -= 9; *a -= 20; return *a; }", 11},
        {"constant-32",
         "int main() { switch (4294967297) { case 1: return 1; case 4294967297: return 2; } }", 1},
        {"constant-32", "int n = 8589934591; int main() { return n < 0; }", 1},
        {"division-unsigned", "int main() { return -1 / 16 >> 56; }", 15},
        {"operand-order", "int main() { int x = 1; return (x = 5) * 10 + x; }", 55},
        {"index-order", "int main() { int a = calloc(2, 8), i = 0; (i = 1, a)[i]++; return a[1]; }",
         1},
        {"global-first",
         "int n = 1; int f(int n) { int m = n; return m; } int main() { int n = 7; return f(9) + "
         "n; }",
         2},
        {"shadow-overwrites", "int main() { int x = 1; { int x = x + 4; } return x; }", 5},
        {"outer-finally-skipped",
         "int n; int f() { try { try { return 0; } finally { n += 1; } } finally { n += 10; } }\n"
         "int main() { f(); return n; }",
         1},
    };
    Fixture *fixture = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Subject subject = subject_from_text(&fixture->job, "p", cases[i].source);
        Behaviour predicted;
        assert_true(hypothesis_predict(&fixture->job, &fixture->arena,
                                       hypothesis_with_id(cases[i].id), ANY_CONSTRUCT, &subject,
                                       &predicted));
        subject_free(&subject);
        assert_int_equal(predicted.end, END_EXIT);
        assert_int_equal(predicted.status, cases[i].status);
    }
}

/* These do, and all from "indexed-call" on that drop no argument. */
static bool keeps_meaning(Fixture *fixture, const Detour *detour) {
    static const char *const others[] = {
        "layout",      "spelling",         "large-constant", "assembler-name",   "handler-hides",
        "local-hides", "assignment-value", "store-value",    "adjacent-globals", "full-frame"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (strcmp(detour->id, others[i]) == 0) return true;
    return detour >= trigger_named(&fixture->arena, "indexed-call").detour &&
           detour->clauses[0].change != stack_arguments_dropped;
}

/* Gives false if the program has no such trigger. */
static bool assert_detour_works(Fixture *fixture, Trigger trigger, const char *source) {
    Job *job = &fixture->job;
    PmcDialect dialect = job->options->dialect;
    const char *around = triggers_avoid(job->arena, (Triggers){&trigger, 1, 0}, source, dialect);
    if (around == source) return false;
    Subject before = subject_from_text(job, "p", source),
            after = subject_from_text(job, "p", around);
    if (!subject_is_valid(&after) ||
        (!trigger.detour->is_by_construct && trigger_is_in(trigger, after.program)))
        fail_msg("%s gives an invalid program, or one with its trigger:\n%s", trigger.detour->id,
                 around);
    Behaviour wanted = reference_run(job, job->arena, &before, (Mode){0}).behaviour;
    if (keeps_meaning(fixture, trigger.detour) &&
        !strstr(source, "assert")) { /* which tells its line */
        Behaviour seen = reference_run(job, job->arena, &after, (Mode){0}).behaviour;
        if (!behaviour_equal(&wanted, &seen))
            fail_msg("%s changes the meaning:\n%s", trigger.detour->id, around);
    }
    subject_free(&before);
    subject_free(&after);
    return true;
}

static void each_detour_takes_its_trigger_out(void **state) {
    Fixture *fixture = *state;
    for (const Detour *each = detours; each[1].id; each++) { /* the last leaves everything out */
        Trigger trigger = {each, ANY_CONSTRUCT};
        bool is_met = false;
        for (PmcDialect dialect = PMC_DIALECT_PMC; dialect <= PMC_DIALECT_CMM_EXC; dialect += 2) {
            fixture->options.dialect = dialect;
            is_met |= assert_detour_works(fixture, trigger,
                                          "int rax; int main() { rax = 3; return rax; }");
            for (uint64_t seed = 1; seed <= 12; seed++)
                is_met |= assert_detour_works(fixture, trigger,
                                              generator_program(&fixture->arena, seed, dialect, 0));
            SuiteCases cases = suite_cases(&fixture->arena, dialect, 0);
            for (uint32_t i = 0; i < cases.count && !is_met; i++)
                is_met = assert_detour_works(fixture, trigger, cases.at[i].source);
        }
        if (!is_met) fail_msg("no program has the trigger of %s", each->id);
    }
    fixture->options.dialect = PMC_DIALECT_ANY;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ids_are_unique_and_rules_exist),
        cmocka_unit_test(each_witness_is_defined_and_shows_its_mistake),
        cmocka_unit_test(predictions_are_those_worked_out_by_hand),
        cmocka_unit_test(each_detour_takes_its_trigger_out),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
