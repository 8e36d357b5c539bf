/* Generated programs: valid, defined, short, varied, and the same in every build.
 * `generator_test N` tries N seeds for each dialect, in place of a few hundred. */
#include <stdlib.h>
#include <string.h>

#include "parser/checks/constant.h"
#include "support/random.h"
#include "tests/generator/trial.h"
#include "tools/oracle/pmc/generator/generator.h"

enum { FEW_SEEDS = 300, MAX_STEPS = 20000, MAX_LINES = 500 };

static uint64_t seeds(void **state) { return *(const uint64_t *)*state; }

static size_t count_lines(const char *text) {
    size_t lines = 0;
    for (; *text; text++) lines += *text == '\n';
    return lines;
}

/* Folds the tree as a compiler might, and counts the results that 63 bits do not hold. */
static Folded fold(const Node *node, unsigned *overflows) {
    Folded parts[NODE_PARTS] = {0};
    for (size_t i = 0; i < NODE_PARTS; i++)
        if (node->parts[i]) parts[i] = fold(node->parts[i], overflows);
    for (uint32_t i = 0; i < node->items.count; i++) fold(node->items.at[i], overflows);
    Folded folded = constant_fold(node, parts);
    uint64_t bits = (uint64_t)(folded.value < 0 ? ~folded.value : folded.value);
    *overflows += folded.constancy == CONSTANT && !dialect_holds_constant(bits);
    return folded;
}

static void try_seed(uint64_t seed, PmcDialect dialect, Features without, uint64_t *rule_counts) {
    Arena arena = {0};
    const char *source = generator_program(&arena, seed, dialect, without);
    Program *program = trial_load_clean(source, dialect);
    Features trespass = features_used(program) & without;
    if (trespass) fail_msg("%s uses %s", source, feature_name((Feature)__builtin_ctzll(trespass)));
    assert_in_range(count_lines(source), 3, MAX_LINES);
    assert_null(strstr(source, "??"));
    if (dialect >= PMC_DIALECT_CMM) assert_null(strstr(source, "(;;)"));
    unsigned overflows = 0;
    if (dialect != PMC_DIALECT_ANY) fold(program->root, &overflows);
    if (overflows) fail_msg("%s has constant arithmetic beyond 63 bits", source);
    trial_run_all_builds(&arena, program, MAX_STEPS, rule_counts);
    program_free(program);
    arena_free(&arena);
}

static void programs_are_defined_and_cover_their_dialect(void **state) {
    for (PmcDialect dialect = 0; dialect < (PmcDialect)DIALECT_COUNT; dialect++) {
        uint64_t rule_counts[RULE_COUNT] = {0};
        for (uint64_t seed = 1; seed <= seeds(state); seed++)
            try_seed(seed, dialect, 0, rule_counts);
        assert_covers(dialect, rule_counts);
    }
}

static void programs_do_without_what_is_excluded(void **state) {
    uint64_t rule_counts[RULE_COUNT] = {0};
    for (uint64_t seed = 0; seed < seeds(state); seed++) {
        Features without = FEATURE_BIT(seed % FEATURE_COUNT);
        if (seed % 3 == 0) without |= random_mix(seed) & random_mix(~seed);
        if (seed % 50 == 0) without = ~(Features)0;
        try_seed(seed, seed / FEATURE_COUNT % DIALECT_COUNT, without % FEATURE_BIT(FEATURE_COUNT),
                 rule_counts);
    }
}

/* These seeds draw the likes of `77 << (57 & 63)` and `-~4611686018427387903`. */
static void rare_constant_arithmetic_fits_63_bits(void **state) {
    (void)state;
    uint64_t rule_counts[RULE_COUNT] = {0};
    try_seed(1198, PMC_DIALECT_PMC, 0, rule_counts);
    try_seed(5371, PMC_DIALECT_PMC, 0, rule_counts);
    try_seed(611, PMC_DIALECT_CMM, 0, rule_counts);
    try_seed(1090, PMC_DIALECT_CMM_EXC, 0, rule_counts);
}

/* So a fault in one feature leaves many programs that can show another. */
static void no_feature_but_the_basic_ones_is_in_every_program(void **state) {
    (void)state;
    const Features basic = FEATURE_BIT(FEATURE_LOCALS) | FEATURE_BIT(FEATURE_CALLS) |
                           FEATURE_BIT(FEATURE_FUNCTIONS) | FEATURE_BIT(FEATURE_LIBRARY) |
                           FEATURE_BIT(FEATURE_STRINGS);
    unsigned users[FEATURE_COUNT] = {0};
    for (uint64_t seed = 1; seed <= 200; seed++) {
        Arena arena = {0};
        Program *program =
            trial_load_clean(generator_program(&arena, seed, PMC_DIALECT_PMC, 0), PMC_DIALECT_PMC);
        Features used = features_used(program);
        for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
            users[feature] += used >> feature & 1;
        program_free(program);
        arena_free(&arena);
    }
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
        assert_in_range(users[feature], 10, basic >> feature & 1 ? 200 : 180);
}

/* Of what follows the first line, which names the seed. */
static uint64_t fingerprint(uint64_t seed, PmcDialect dialect) {
    Arena arena = {0};
    uint64_t hash = 0;
    for (const char *c = strchr(generator_program(&arena, seed, dialect, 0), '\n'); *c; c++)
        hash = random_mix(hash + (uint8_t)*c);
    arena_free(&arena);
    return hash;
}

static void each_seed_gives_another_program(void **state) {
    (void)state;
    uint64_t seen[FEW_SEEDS];
    for (uint64_t seed = 0; seed < FEW_SEEDS; seed++) {
        seen[seed] = fingerprint(seed, PMC_DIALECT_CMM);
        for (uint64_t other = 0; other < seed; other++) assert_true(seen[other] != seen[seed]);
    }
}

/* The number says nothing of the programs but that gcc and clang, on any machine, make the same
 * ones. A change to the grammar changes it. */
static void a_seed_gives_the_same_program_everywhere(void **state) {
    (void)state;
    uint64_t all = 0;
    for (uint64_t seed = 0; seed < 400; seed++) all ^= fingerprint(seed, seed % DIALECT_COUNT);
    assert_int_equal(all, UINT64_C(0x90049473BC26984D));
}

int main(int argc, char **argv) {
    uint64_t count = argc > 1 ? strtoull(argv[1], NULL, 10) : FEW_SEEDS;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(programs_are_defined_and_cover_their_dialect, &count),
        cmocka_unit_test_prestate(programs_do_without_what_is_excluded, &count),
        cmocka_unit_test(rare_constant_arithmetic_fits_63_bits),
        cmocka_unit_test(no_feature_but_the_basic_ones_is_in_every_program),
        cmocka_unit_test(each_seed_gives_another_program),
        cmocka_unit_test(a_seed_gives_the_same_program_everywhere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
