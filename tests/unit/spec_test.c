/* Holds spec/ to the code: each rule is there, with its function and an example that concludes it.
 * So this also proves that every rule is concluded by a test. */
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "parser/print/print_tree.h"
#include "tests/unit/hand_built.h"
#include "tests/unit/unit.h"

typedef struct {
    Arena arena;
    const char *pages; /* all of them, end to end */
} Spec;

static void append_file(Text *text, const char *path) {
    FILE *file = fopen(path, "r");
    if (!file) fail_msg("cannot read %s", path);
    for (int c; (c = getc(file)) != EOF;) text_put_char(text, (char)c);
    fclose(file);
}

static int read_spec(void **state) {
    static Spec spec;
    Text pages = text_new(&spec.arena);
    glob_t found;
    if (glob("spec/*.md", 0, NULL, &found) != 0) return -1;
    for (size_t i = 0; i < found.gl_pathc; i++) append_file(&pages, found.gl_pathv[i]);
    globfree(&found);
    text_put(&pages, "\n## ");
    spec.pages = pages.chars;
    *state = &spec;
    return 0;
}

static int free_spec(void **state) {
    arena_free(&((Spec *)*state)->arena);
    return 0;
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

static const char *entry_of(Spec *spec, Rule rule) {
    const char *heading = arena_printf(&spec->arena, "\n## %s\n", rule_id(rule));
    return between(spec, spec->pages, heading, "\n## ");
}

static void the_table_has_each_rule_as_its_page_shows_it(void **state) {
    Spec *spec = *state;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const char *entry = entry_of(spec, rule);
        GeneralRule text = *rule_general(rule);
        assert_non_null(text.prose);
        const char *gap = *text.clauses ? "\n" : "";
        assert_string_equal(between(spec, entry, "```text\n", "─"),
                            arena_printf(&spec->arena, "%s%s", text.clauses, gap));
        assert_string_equal(between(spec, entry, "─ ", "\n```"),
                            arena_printf(&spec->arena, "%s\n%s", text.name, text.conclusion));
        assert_ptr_equal(strchr(text.prose, '.'), text.prose + strlen(text.prose) - 1);
        assert_int_equal(rule_with_id(rule_id(rule)), rule);
    }
    assert_int_equal(rule_with_id("NO_SUCH_RULE"), RULE_COUNT);
}

static void each_rule_is_on_the_page_of_its_section(void **state) {
    Spec *spec = *state;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        Section section = rule_section(rule);
        const char *title = arena_printf(&spec->arena, "\n# %s %s\n", section_number(section),
                                         section_title(section));
        const char *page = strstr(spec->pages, title);
        const char *entry = strstr(spec->pages, entry_of(spec, rule));
        assert_true(page && page < entry);
        assert_null(memmem(page + 1, (size_t)(entry - page), "\n# ", strlen("\n# ")));
    }
}

static bool has_word(const char *text, const char *word) {
    for (const char *at = text; (at = strstr(at, word)); at++)
        if (strchr(",) ;\n", at[strlen(word)])) return true;
    return false;
}

static void the_named_function_has_the_rule(void **state) {
    Spec *spec = *state;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const char *line = between(spec, entry_of(spec, rule), "\nCode: ", "\n");
        const char *function = between(spec, line, "`", "`");
        Text source = text_new(&spec->arena);
        append_file(&source, between(spec, line, "](../", ")"));
        const char *head = arena_printf(&spec->arena, "\nRULE Outcome %s(", function);
        const char *body = between(spec, source.chars, head, "\n}\n");
        if (!has_word(body, arena_printf(&spec->arena, "RULE_%s", rule_id(rule))))
            fail_msg("%s does not conclude %s", function, rule_id(rule));
    }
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

static void each_example_gives_its_result_and_concludes_its_rule(void **state) {
    Spec *spec = *state;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const char *example = strstr(entry_of(spec, rule), "\nCode: ");
        assert_non_null(example);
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
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_has_each_rule_as_its_page_shows_it),
        cmocka_unit_test(each_rule_is_on_the_page_of_its_section),
        cmocka_unit_test(the_named_function_has_the_rule),
        cmocka_unit_test(each_example_gives_its_result_and_concludes_its_rule),
    };
    return cmocka_run_group_tests(tests, read_spec, free_spec);
}
