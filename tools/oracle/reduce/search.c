#include "tools/oracle/reduce/search.h"

#include <stdlib.h>
#include <string.h>

#include "parser/print/print_source.h"
#include "parser/tree/build.h"
#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/reduce/passes.h"
#include "tools/oracle/reduce/usage.h"

bool search_is_over(const Search *search) {
    return search->job->compiles >= search->test.last_compile || job_is_late(search->job);
}

const Name *search_name(Search *search, const char *text) {
    return names_intern_string(&search->original->program->base.names, text);
}

static bool has_same_error(const Program *a, const Program *b) {
    return a->is_invalid_everywhere &&
           strcmp(diagnostics_first_error(&a->base.diagnostics)->message,
                  diagnostics_first_error(&b->base.diagnostics)->message) == 0 &&
           a->base.diagnostics.errors <= b->base.diagnostics.errors;
}

/* The reference is cheap and the compiler is not, so it goes first. */
static bool passes(Search *search, Arena *arena, const Subject *candidate) {
    const Program *program = candidate->program, *original = search->original->program;
    Expectation expectation = {0};
    if (!subject_is_valid(search->original)) {
        if (!has_same_error(program, original)) return false;
    } else {
        if (!subject_is_valid(candidate) || expectation_obstacle(search->job, arena, candidate) ||
            program->base.diagnostics.warnings > original->base.diagnostics.warnings ||
            (program->pitfall.message && !original->pitfall.message))
            return false;
        expectation = expectation_of(search->job, arena, candidate);
        if (expectation.no_verdict || expectation.doubt) return false;
    }
    return search->test.passes(search->test.context, candidate, &expectation);
}

bool search_try_text(Search *search, const Text *source) {
    if (behaviour_same_text(source, &search->best)) return true;
    if (search_is_over(search)) return false;
    uint32_t known = search->tried.by_id.count;
    if (names_intern(&search->tried, source->chars, source->length)->id < known) return false;

    Arena arena = {0};
    Subject candidate =
        subject_variant(search->job, search->original, *source, search->job->options->dialect);
    bool has_passed = passes(search, &arena, &candidate);
    subject_free(&candidate);
    arena_free(&arena);
    if (!has_passed) return false;
    text_truncate(&search->best, 0);
    text_append(&search->best, source->chars, source->length);
    search->successes++;
    return true;
}

/* A constant weighs less than a variable, the usual operator less than another, and a printf less
 * than a throw, so that putting one for the other is progress. */
static size_t weigh(const Node *node) {
    size_t weight = node->kind == NODE_CST ? 2 : node->op == normal_operator(node) ? 4 : 5;
    if (node->kind == NODE_CTHROW) weight *= 4;
    for (Children each = tree_children(node); tree_next(&each);) weight += weigh(each.child);
    return weight;
}

static bool is_smaller(Size a, Size b) {
    if (a.lines != b.lines) return a.lines < b.lines;
    return a.weight != b.weight ? a.weight < b.weight : a.length < b.length;
}

bool search_main_returns(Search *search) {
    const Node *last = usage_function(search->root, search_name(search, "main"));
    if (last) last = last->body;
    while (last && last->kind == NODE_CBLOCK && last->items.count > 0)
        last = last->items.at[last->items.count - 1];
    return last && last->kind == NODE_CRETURN;
}

static bool try_tree(Search *search, bool must_shrink) {
    if (search_is_over(search) || (search->keeps_return && !search_main_returns(search)))
        return false;
    Arena arena = {0};
    Node *root = search->root;
    if (search->sweeps) usage_sweep(&arena, root = tree_copy(&arena, root));
    Text source = text_new(&arena);
    print_source(&source, root, search->job->options->dialect);
    Size size = {reduce_count_lines(&source), weigh(root), source.length};
    bool is_worth_trying = !must_shrink || is_smaller(size, search->size) ||
                           behaviour_same_text(&source, &search->best);
    bool has_passed = is_worth_trying && search_try_text(search, &source);
    if (has_passed) search->size = size;
    arena_free(&arena);
    return has_passed;
}

bool search_try_as_is(Search *search) { return try_tree(search, false); }

bool search_try_node(Search *search, Node **place, Node *replacement) {
    Node *old = *place;
    *place = replacement;
    if (try_tree(search, true)) return true;
    *place = old;
    return false;
}

bool search_try_items(Search *search, Node *node, Nodes items) {
    Nodes old = node->items;
    node->items = items;
    if (try_tree(search, true)) return true;
    node->items = old;
    return false;
}

/* The expression is wrapped in a call that prints its value, and ends the run when it has enough.
 */
Values search_values_of(Search *search, Node **place) {
    static const char mark[] = "\nprobed ";
    Values values = {0};
    if (search_is_over(search)) return values;
    Arena arena = {0};
    Node *expression = *place;
    *place = build_call(&arena, search_name(search, "value_probe"), NODES(&arena, expression));
    Text source = text_new(&arena);
    print_source(&source, search->root, PMC_DIALECT_ANY);
    text_printf(&source,
                "int values_probed = 0;\n"
                "int value_probe(int v) {\n"
                "    fprintf(stderr, \"\\nprobed %%ld \", v);\n"
                "    if (++values_probed == %d) exit(0);\n"
                "    return v;\n"
                "}\n",
                MOST_VALUES);
    *place = expression;

    Subject probed = subject_variant(search->job, search->original, source, PMC_DIALECT_ANY);
    const char *report = "";
    if (subject_is_valid(&probed))
        report = reference_run(search->job, &arena, &probed, (Mode){0}).behaviour.errors.chars;
    while (values.count < MOST_VALUES && (report = strstr(report, mark)))
        values.at[values.count++] = strtoll(report += strlen(mark), NULL, 10);
    subject_free(&probed);
    arena_free(&arena);
    return values;
}
