/* Holds each language's spec to its code: each rule is there, with its function and an example that
 * concludes it. So this also proves that every rule is concluded by a test. */
#include <ctype.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "languages/registry.h"
#include "parser/print/print_tree.h"
#include "tests/unit/hand_built.h"
#include "tests/unit/unit.h"

typedef struct {
    Arena arena;
    const Language *language;
    const char *folder; /* that has its spec/ */
    const char *pages;  /* all of them, end to end */
} Spec;

static void append_file(Text *text, const char *path) {
    FILE *file = fopen(path, "r");
    if (!file) fail_msg("cannot read %s", path);
    for (int c; (c = getc(file)) != EOF;) text_put_char(text, (char)c);
    fclose(file);
}

static void read_spec(Spec *spec, const Language *language) {
    spec->language = language;
    spec->folder = language == registry_at(0)
                       ? "."
                       : arena_printf(&spec->arena, "languages/%s", language->name);
    Text pages = text_new(&spec->arena);
    glob_t found;
    assert_int_equal(
        glob(arena_printf(&spec->arena, "%s/spec/*.md", spec->folder), 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) append_file(&pages, found.gl_pathv[i]);
    globfree(&found);
    text_put(&pages, "\n## ");
    spec->pages = pages.chars;
}

static void for_each_rule(void (*check)(Spec *spec, const GeneralRule *rule)) {
    for (size_t i = 0; registry_at(i); i++) {
        Spec spec = {0};
        read_spec(&spec, registry_at(i));
        const Calculus *calculus = spec.language->calculus;
        for (uint32_t k = 0; k < calculus->rule_count; k++) check(&spec, &calculus->rules[k]);
        arena_free(&spec.arena);
    }
}

/* The text after the first `open`, up to the next `close`. */
static const char *between(Spec *spec, const char *text, const char *open, const char *close) {
    const char *start = strstr(text, open);
    const char *end = start ? strstr(start + strlen(open), close) : NULL;
    if (!end) {
        fail_msg("\"%s\" is missing from: %.200s", open, text);
        return "";
    }
    start += strlen(open);
    return arena_copy_text(&spec->arena, start, (size_t)(end - start));
}

static const char *entry_of(Spec *spec, const GeneralRule *rule) {
    const char *heading = arena_printf(&spec->arena, "\n## %s\n", rule->id);
    return between(spec, spec->pages, heading, "\n## ");
}

static void check_text(Spec *spec, const GeneralRule *rule) {
    const char *entry = entry_of(spec, rule);
    assert_string_equal(
        between(spec, entry, "```text\n", "─"),
        arena_printf(&spec->arena, "%s%s", rule->clauses, *rule->clauses ? "\n" : ""));
    assert_string_equal(between(spec, entry, "─ ", "\n```"),
                        arena_printf(&spec->arena, "%s\n%s", rule->name, rule->conclusion));
    assert_ptr_equal(strchr(rule->prose, '.'), rule->prose + strlen(rule->prose) - 1);
    assert_ptr_equal(calculus_find_rule(spec->language->calculus, rule->id, strcmp), rule);
}

static void the_table_has_each_rule_as_its_page_shows_it(void **state) {
    (void)state;
    for_each_rule(check_text);
    assert_int_equal(rule_with_id("NO_SUCH_RULE"), RULE_COUNT);
}

static void check_section(Spec *spec, const GeneralRule *rule) {
    const char *title =
        arena_printf(&spec->arena, "# %s %s\n", rule->section->number, rule->section->title);
    const char *page = strstr(spec->pages, title);
    const char *entry = strstr(spec->pages, entry_of(spec, rule));
    assert_true(page && page < entry);
    assert_null(memmem(page, (size_t)(entry - page), "\n# ", strlen("\n# ")));
}

static void each_rule_is_on_the_page_of_its_section(void **state) {
    (void)state;
    for_each_rule(check_section);
}

/* The id red-add is RED_ADD in C, and ADD is RULE_ADD. */
static bool names_rule(Spec *spec, const char *code, const GeneralRule *rule) {
    const char *prefix = spec->language == registry_at(0) ? "RULE_" : "";
    char *word = arena_printf(&spec->arena, "%s%s", prefix, rule->id);
    for (char *at = word; *at; at++) *at = (char)(*at == '-' ? '_' : toupper((unsigned char)*at));
    for (const char *at = code; (at = strstr(at, word)); at++)
        if (strchr("( ", at[-1]) && strchr(",) ;\n", at[strlen(word)])) return true;
    return false;
}

/* From its head, a line that starts with RULE, to the next empty line. */
static const char *function_named(Spec *spec, const char *source, const char *name) {
    const char *head = arena_printf(&spec->arena, " %s(", name);
    for (const char *at = source; (at = strstr(at, "\nRULE ")); at++) {
        const char *after_type = strchr(at + strlen("\nRULE "), ' ');
        if (strncmp(after_type, head, strlen(head)) != 0) continue;
        bool is_one_line = strchr(after_type, '\n')[-1] == '}';
        return between(spec, after_type, head, is_one_line ? "\n" : "\n}\n");
    }
    fail_msg("there is no rule function %s", name);
    return "";
}

static void check_function(Spec *spec, const GeneralRule *rule) {
    const char *line = between(spec, entry_of(spec, rule), "\nCode: ", "\n");
    const char *function = between(spec, line, "`", "`");
    Text source = text_new(&spec->arena);
    append_file(&source, arena_printf(&spec->arena, "%s/%s", spec->folder,
                                      between(spec, line, "](../", ")")));
    if (!names_rule(spec, function_named(spec, source.chars, function), rule))
        fail_msg("%s does not conclude %s", function, rule->id);
}

static void the_named_function_has_the_rule(void **state) {
    (void)state;
    for_each_rule(check_function);
}

/* The examples that are trees. They are compared with the page before they are run. */
static Node *tree_for(Arena *arena, Rule rule) {
    static const struct {
        Operator op;
        Word left, right;
    } COMPARISONS[RULE_COUNT] = {
        [RULE_NE_TRUE] = {C_NE, 1, 2},  [RULE_NE_FALSE] = {C_NE, 2, 2},
        [RULE_GT_TRUE] = {C_GT, 0, -1}, [RULE_GT_FALSE] = {C_GT, 2, 2},
        [RULE_GE_TRUE] = {C_GE, 2, 2},  [RULE_GE_FALSE] = {C_GE, -1, 0},
    };
    if (COMPARISONS[rule].op)
        return hand_built_comparison(arena, COMPARISONS[rule].op,
                                     build_cst(arena, COMPARISONS[rule].left),
                                     build_cst(arena, COMPARISONS[rule].right));
    Node *body = rule == RULE_WHILE_CNT_SOME_DO
                     ? build_continue(arena)
                     : build_expression_statement(arena, build_cst(arena, 1));
    return hand_built_do_with_step(arena, build_cst(arena, 0), body, build_cst(arena, 2));
}

static Program *load_tree(Rule rule, const char *shown) {
    Program *program = program_new(PMC_DIALECT_ANY);
    Arena *arena = &program->base.arena;
    Node *tree = tree_for(arena, rule);
    Text printed = text_new(arena);
    print_tree_line(&printed, tree, MAX_TREE_HEIGHT, BUFSIZ);
    assert_string_equal(printed.chars, shown);
    hand_built_adopt(program,
                     node_is_expression(tree) ? build_expression_statement(arena, tree) : tree);
    return program;
}

static Program *load_source(const char *text, bool is_snippet) {
    return program_of(pmc_load(&(PmcSource){
        .path = "example.c", .text = text, .length = strlen(text), .is_snippet = is_snippet}));
}

static void check_example_in_pmc(Spec *spec, Rule rule, const char *example) {
    bool has_value = strstr(example, "\nValue: ") != NULL;
    const char *result = between(spec, example, has_value ? "Value: `" : "Exit status: `", "`");
    Program *program = strstr(example, "```c\n")
                           ? load_source(between(spec, example, "```c\n", "\n```"), has_value)
                           : load_tree(rule, between(spec, example, "```text\n", "\n```"));
    pmc_print_diagnostics(&program->base, true, stderr);
    assert_int_equal(program->base.diagnostics.list.count, 0);
    assert_derives(program, rule, strtoll(result, NULL, 10));
    program_free(program);
}

/* An example says what it prints, or its exit status, or both. Else they are nothing and 0. */
static void assert_runs_as_shown(Spec *spec, const PmcProgram *program, PmcOptions options,
                                 const char *example) {
    char *printed;
    size_t size;
    options.output = open_memstream(&printed, &size);
    PmcResult *result = pmc_run(program, &options);
    fclose(options.output);
    bool prints = strstr(example, "\nPrints:"), fails = strstr(example, "\nExit status: ");
    assert_true(prints || fails);
    assert_string_equal(printed,
                        prints ? between(spec, example, "Prints:\n\n```text\n", "```") : "");
    assert_int_equal(result->status,
                     fails ? atoi(between(spec, example, "Exit status: `", "`")) : 0);
    pmc_free_result(result);
    free(printed);
}

static void check_example(Spec *spec, const GeneralRule *rule) {
    const Language *language = spec->language;
    size_t index = (size_t)(rule - language->calculus->rules);
    const char *example = strstr(entry_of(spec, rule), "\nCode: ");
    assert_non_null(example);
    if (language == registry_at(0)) {
        check_example_in_pmc(spec, (Rule)index, example);
        return;
    }
    const char *text =
        between(spec, example, arena_printf(&spec->arena, "```%s\n", language->name), "\n```");
    PmcProgram *program = pmc_load(&(PmcSource){
        .path = "example", .text = text, .length = strlen(text), .language = language->name});
    pmc_print_diagnostics(program, true, stderr);
    assert_int_equal(program->diagnostics.list.count, 0);
    uint64_t *counts = ARENA_ARRAY(&spec->arena, uint64_t, language->calculus->rule_count);
    assert_runs_as_shown(spec, program, (PmcOptions){0}, example);
    assert_runs_as_shown(spec, program, (PmcOptions){.rule_counts = counts}, example);
    if (language->derives_types)
        pmc_free_result(pmc_run(program, &(PmcOptions){.rule_counts = counts, .typing = true}));
    if (counts[index] == 0) fail_msg("%s is never concluded", rule->id);
    pmc_free_program(program);
}

static void each_example_gives_its_result_and_concludes_its_rule(void **state) {
    (void)state;
    for_each_rule(check_example);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_has_each_rule_as_its_page_shows_it),
        cmocka_unit_test(each_rule_is_on_the_page_of_its_section),
        cmocka_unit_test(the_named_function_has_the_rule),
        cmocka_unit_test(each_example_gives_its_result_and_concludes_its_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
