#include "tools/oracle/pmc/passes/search.h"

#include <stdlib.h>
#include <string.h>

#include "parser/print/print_source.h"
#include "parser/tree/build.h"
#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/pmc/passes/passes.h"
#include "tools/oracle/pmc/passes/usage.h"

const Name *search_name(Search *search, const char *text) {
    return names_intern_string(&search->gate.original->program->base.names, text);
}

/* A constant weighs less than a variable, the usual operator less than another, and a printf less
 * than a throw, so that putting one for the other is progress. */
static size_t weigh(const Node *node) {
    size_t weight = node->kind == NODE_CST ? 2 : node->op == normal_operator(node) ? 4 : 5;
    if (node->kind == NODE_CTHROW) weight *= 4;
    for (Children each = tree_children(node); tree_next(&each);) weight += weigh(each.child);
    return weight;
}

/* What nobody would write: a statement after a jump, and a number used as an address. */
static size_t count_oddities(const Node *node) {
    bool is_access = node->op == S_INDEX || node->op == M_DEREF || node->kind == NODE_SET_DEREF;
    size_t count = is_access && node->operand->kind == NODE_CST;
    for (uint32_t i = 1; node->kind == NODE_CBLOCK && i < node->items.count; i++) {
        NodeKind last = node->items.at[i - 1]->kind;
        count += last == NODE_CRETURN || last == NODE_CTHROW || last == NODE_CBREAK ||
                 last == NODE_CCONTINUE;
    }
    for (Children each = tree_children(node); tree_next(&each);)
        count += count_oddities(each.child);
    return count;
}

static bool is_smaller(Size a, Size b) {
    if (a.oddities > b.oddities) return false;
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
    if (gate_is_closed(&search->gate) || (search->keeps_return && !search_main_returns(search)))
        return false;
    Arena arena = {0};
    Node *root = search->root;
    if (search->sweeps) usage_sweep(&arena, root = tree_copy(&arena, root));
    Text source = text_new(&arena);
    print_source(&source, root, search->gate.job->options->dialect);
    Size size = {count_oddities(root), reduce_count_lines(&source), weigh(root), source.length};
    bool is_worth_trying = !must_shrink || is_smaller(size, search->size) ||
                           behaviour_same_text(&source, &search->gate.best);
    bool has_passed = is_worth_trying && gate_try(&search->gate, &source);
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
    if (gate_is_closed(&search->gate)) return values;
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

    Subject probed =
        subject_variant(search->gate.job, search->gate.original, source, PMC_DIALECT_ANY);
    const char *report = "";
    if (subject_is_valid(&probed))
        report = reference_run(search->gate.job, &arena, &probed, (Mode){0}).behaviour.errors.chars;
    while (values.count < MOST_VALUES && (report = strstr(report, mark)))
        values.at[values.count++] = strtoll(report += strlen(mark), NULL, 10);
    subject_free(&probed);
    arena_free(&arena);
    return values;
}
