/* A raised flag passes through any construct and changes nothing.
 *
 * Every expression and statement of a generated program is put after a statement that raises a
 * flag. The traced build threads the flag through each of them, and the run must be the same as
 * without them, but for rules that only pass a flag on. */
#include "parser/print/print_source.h"
#include "tests/generator/trial.h"
#include "tools/oracle/pmc/generator/generator.h"

enum { SEEDS = 40 };

typedef struct {
    Text declarations, phrases;
} Harvest;

static void harvest(Harvest *found, const Node *node) {
    if (node->kind == NODE_CDECL && node->symbol->kind == SYMBOL_LOCAL)
        text_printf(&found->declarations, "int %s = 5;\n", node->name->text);
    if (node->kind < NODE_CASE) {
        text_put(&found->phrases, "{ ");
        print_source(&found->phrases, node, PMC_DIALECT_ANY);
        text_put(&found->phrases, node_is_expression(node) ? "; }\n" : "}\n");
    }
    for (Children each = tree_children(node); tree_next(&each);) harvest(found, each.child);
}

/* The status tells which flag came out, and with which value. */
static Behaviour probe(Arena *arena, const char *original, const Harvest *found, const char *raise,
                       const char *phrases, uint64_t *rule_counts) {
    const char *source =
        arena_printf(arena,
                     "#define main unused\n%s#undef main\n"
                     "int probe(int turn, ...) {\n%s"
                     "    for (; turn < 3; turn++) {\n%s\n%s}\n"
                     "    return turn;\n}\n"
                     "int main() { try { return probe(1); } catch (Probe x) { return x + 1; } }\n",
                     original, found->declarations.chars, raise, phrases);
    Program *program = trial_load_clean(source, PMC_DIALECT_ANY);
    Behaviour behaviour = trial_run_all_builds(arena, program, 100, rule_counts);
    program_free(program);
    return behaviour;
}

/* These have no χ rule, since their premises pass the flag on. */
static bool only_threads(Rule rule) {
    return rule_is_flag_rule(rule) || rule == RULE_EXPR || rule == RULE_SEQ ||
           rule == RULE_BLOCK_0 || rule == RULE_BLOCK_1;
}

static void try_seed(uint64_t seed, bool *is_threaded) {
    static const struct {
        const char *text;
        int status;
    } raises[] = {{"break;", 1}, {"continue;", 3}, {"return 42;", 42}, {"throw Probe(42);", 43}};
    Arena arena = {0};
    const char *original = generator_program(&arena, seed, PMC_DIALECT_ANY, 0);
    Program *program = trial_load_clean(original, PMC_DIALECT_ANY);
    Harvest found = {text_new(&arena), text_new(&arena)};
    harvest(&found, program->root);
    program_free(program);

    for (size_t i = 0; i < COUNT_OF(raises); i++) {
        uint64_t with[RULE_COUNT] = {0}, without[RULE_COUNT] = {0};
        Behaviour alone = probe(&arena, original, &found, raises[i].text, "", without);
        Behaviour followed =
            probe(&arena, original, &found, raises[i].text, found.phrases.chars, with);
        assert_int_equal(followed.status, raises[i].status);
        assert_true(behaviour_equal(alone, followed));
        for (Rule rule = 0; rule < RULE_COUNT; rule++) {
            if (with[rule] == without[rule]) continue;
            if (!only_threads(rule)) fail_msg("%s applied under a raised flag", rule_id(rule));
            is_threaded[rule] = true;
        }
    }
    arena_free(&arena);
}

static void a_raised_flag_changes_nothing(void **state) {
    (void)state;
    bool is_threaded[RULE_COUNT] = {false};
    for (uint64_t seed = 1; seed <= SEEDS; seed++) try_seed(seed, is_threaded);
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        if (only_threads(rule) && !is_threaded[rule]) fail_msg("%s was not tried", rule_id(rule));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_raised_flag_changes_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
