/* Every hypothesis is well formed, and does to its witness what its sentence says. */
#include <math.h>
#include <string.h>

#include "parser/dialects/dialect.h"
#include "tests/unit/unit.h"
#include "tools/oracle/pmc/blame/theory.h"
#include "tools/oracle/pmc/target.h"

typedef struct {
    Arena arena;
    Options options;
    Job job;
    Inquiry inquiry;
} Fixture;

static int set_up(void **state) {
    Fixture *fixture = *state = test_calloc(1, sizeof(Fixture));
    fixture->options = (Options){.target = &target_pmc, .dialect = PMC_DIALECT_ANY};
    fixture->job = (Job){.arena = &fixture->arena,
                         .options = &fixture->options,
                         .folder = files_fresh_folder(&fixture->arena, P_tmpdir, "pmc-catalogue"),
                         .deadline = INFINITY};
    fixture->inquiry = inquiry_new(&fixture->job, (Theories){0});
    return fixture->job.folder == NULL;
}

static int tear_down(void **state) {
    Fixture *fixture = *state;
    files_remove(fixture->job.folder);
    inquiry_free(&fixture->inquiry);
    arena_free(&fixture->arena);
    test_free(fixture);
    return 0;
}

static void ids_are_unique_and_rules_exist(void **state) {
    (void)state;
    for (size_t i = 0; i < hypothesis_count(); i++) {
        const Hypothesis *hypothesis = hypothesis_at(i);
        assert_ptr_equal(hypothesis_with_id(hypothesis->id), hypothesis);
        if (!hypothesis->rules) continue;
        unsigned words = 1;
        for (const char *at = hypothesis->rules; *at; at++) words += *at == ' ';
        if (rules_parse(hypothesis->rules).count != words)
            fail_msg("%s names an unknown rule", hypothesis->id);
    }
}

/* NULL if there is nothing wrong. */
static const char *flaw_of(Fixture *fixture, Theory theory, const Subject *witness) {
    if (!subject_is_valid(witness)) return "its witness is invalid";
    Expectation expectation = expectation_of(&fixture->job, &fixture->arena, witness);
    if (expectation.no_verdict) return expectation.no_verdict;
    RuleSet sites = theory_sites(&fixture->inquiry, witness, theory);
    if (rules_is_empty(&sites)) return "it applies nowhere in its witness";
    if (!hypothesis_is_symptom(theory.hypothesis) &&
        theory_verdict(&fixture->inquiry, witness, &expectation.evaluation,
                       theory_alone(&theory)) == VERDICT_AGREE)
        return "it does not alter its witness";
    return NULL;
}

static void each_witness_is_defined_and_shows_its_mistake(void **state) {
    Fixture *fixture = *state;
    unsigned flaws = 0;
    for (size_t i = 0; i < hypothesis_count(); i++) {
        Theory theory = {hypothesis_at(i), RULE_COUNT};
        Subject witness = subject_from_text(&fixture->job, "witness", theory.hypothesis->witness);
        const char *flaw = flaw_of(fixture, theory, &witness);
        if (flaw) print_error("%s: %s\n", theory.hypothesis->id, flaw);
        flaws += flaw != NULL;
        subject_free(&witness);
    }
    assert_int_equal(flaws, 0);
}

static void each_control_is_defined_wherever_its_witness_is_valid(void **state) {
    Fixture *fixture = *state;
    for (PmcDialect dialect = 0; dialect <= PMC_DIALECT_CMM_EXC; dialect++) {
        fixture->options.dialect = dialect;
        for (size_t i = 0; i < hypothesis_count(); i++) {
            const Hypothesis *hypothesis = hypothesis_at(i);
            if (!hypothesis->control) continue;
            Subject witness = subject_from_text(&fixture->job, "witness", hypothesis->witness);
            Subject control = subject_from_text(&fixture->job, "control", hypothesis->control);
            if (subject_is_valid(&witness) &&
                (!subject_is_valid(&control) ||
                 expectation_of(&fixture->job, &fixture->arena, &control).no_verdict))
                fail_msg("%s: its control is not defined in %s", hypothesis->id,
                         dialect_name(dialect));
            subject_free(&witness);
            subject_free(&control);
        }
    }
    fixture->options.dialect = PMC_DIALECT_ANY;
}

/* The status of a program under one mistake, or two. */
static int status_under(Fixture *fixture, const char *first, const char *second,
                        const char *source) {
    Theory theories[] = {{hypothesis_with_id(first), RULE_COUNT},
                         {hypothesis_with_id(second), RULE_COUNT}};
    Subject subject = subject_from_text(&fixture->job, "p", source);
    Behaviour predicted;
    assert_true(theory_predict(&fixture->inquiry, &fixture->arena, &subject,
                               (Theories){theories, second ? 2 : 1, 2}, &predicted));
    subject_free(&subject);
    assert_int_equal(predicted.end, END_EXIT);
    return predicted.status;
}

static void predictions_are_those_worked_out_by_hand(void **state) {
    static const struct {
        const char *first, *second, *source;
        int status;
    } cases[] = {
        {"floor-division", NULL, "int main() { return 100 + -7 / 2 * 10 + -7 % 2; }", 61},
        {"logical-shift", NULL, "int main() { int x = -1; x >>= 60; return x + (-1 >> 62); }", 18},
        {"subtraction-swapped", NULL,
         "int main() { int a = calloc(1, 8); a[0] -= 9; *a -= 20; return *a; }", 11},
        {"constant-32", NULL,
         "int main() { switch (4294967297) { case 1: return 1; case 4294967297: return 2; } }", 1},
        {"constant-32", NULL, "int n = 8589934591; int main() { return n < 0; }", 1},
        {"division-unsigned", NULL, "int main() { return -1 / 16 >> 56; }", 15},
        {"operand-order", NULL, "int main() { int x = 1; return (x = 5) * 10 + x; }", 55},
        {"operand-order", "subtraction-swapped",
         "int main() { int x = 1; return (x = 5) - 3 * x; }", 10},
        {"index-order", NULL,
         "int main() { int a = calloc(2, 8), i = 0; (i = 1, a)[i]++; return a[1]; }", 1},
        {"global-first", NULL,
         "int n = 1; int f(int n) { int m = n; return m; } int main() { int n = 7; return f(9) + "
         "n; }",
         2},
        {"shadow-overwrites", NULL, "int main() { int x = 1; { int x = x + 4; } return x; }", 5},
        {"outer-finally-skipped", NULL,
         "int n; int f() { try { try { return 0; } finally { n += 1; } } finally { n += 10; } }\n"
         "int main() { f(); return n; }",
         1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_int_equal(status_under(*state, cases[i].first, cases[i].second, cases[i].source),
                         cases[i].status);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ids_are_unique_and_rules_exist),
        cmocka_unit_test(each_witness_is_defined_and_shows_its_mistake),
        cmocka_unit_test(each_control_is_defined_wherever_its_witness_is_valid),
        cmocka_unit_test(predictions_are_those_worked_out_by_hand),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
