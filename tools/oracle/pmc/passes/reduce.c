/* The order of the passes. Those that take most away for a compile go first, and each later one
 * starts only when those before it have nothing more to take. */
#include "tools/oracle/pmc/passes/reduce.h"

#include <math.h>

#include "tools/oracle/pmc/passes/passes.h"
#include "tools/oracle/pmc/passes/usage.h"

static void offer(Search *search, Pass *pass, Node **place) {
    if (gate_is_closed(&search->gate)) return;
    pass(search, place);
    if ((*place)->kind == NODE_ASSERT) { /* its message is not in the source */
        offer(search, pass, &(*place)->operand);
        return;
    }
    for (Children each = tree_children(*place); tree_next(&each);) offer(search, pass, each.place);
}

static bool is_needed(const Search *search, const Node *definition) {
    return usage_is_main(definition) || usage_count(search->root, definition->name) > 0;
}

/* Callers mostly come after their callees, and once a call has gone its callee needs no work. */
static bool run_pass(Search *search, Pass *pass) {
    unsigned before = search->gate.successes;
    if (search->sweeps) usage_sweep(search->arena, search->root);
    pass(search, &search->root);
    for (uint32_t i = search->root->items.count; i-- > 0;)
        if (!search->sweeps || is_needed(search, search->root->items.at[i]))
            offer(search, pass, &search->root->items.at[i]);
    return search->gate.successes > before;
}

static void cut_statements(Search *search, Node **place) {
    pass_unwrap_statement(search, place);
    pass_delete_statements(search, place);
}

static bool run_passes(Search *search, Pass *const *passes, size_t count) {
    bool has_shrunk = false;
    for (size_t i = 0; i < count; i++) has_shrunk |= run_pass(search, passes[i]);
    return has_shrunk;
}

static void run_to_fixed_point(Search *search) {
    static Pass *const coarse[] = {cut_statements,          pass_simplify_expression,
                                   pass_drop_parameters,    pass_inline_call,
                                   pass_join_statements,    pass_observe,
                                   pass_delete_declarations};
    static Pass *const fine[] = {pass_isolate_operation, pass_observe_part, pass_hoist_expression};
    while (!gate_is_closed(&search->gate) &&
           (run_passes(search, coarse, COUNT_OF(coarse)) ||
            run_passes(search, fine, COUNT_OF(fine)) || run_pass(search, pass_simplify_literal) ||
            (search->gate.test.normalises && run_pass(search, pass_normalise)))) {
    }
}

static bool survives_printing(Search *search) {
    if (!subject_is_valid(search->gate.original)) return false;
    search->root = tree_copy(search->arena, search->gate.original->program->root);
    if (search_try_as_is(search)) return true;
    usage_keep_spellings(search->root, search->gate.original->program);
    return search_try_as_is(search);
}

/* What a main that falls off its end exits with is a question of its own, which a reduction should
 * not drift into. So its return stays, unless that line is one too many. */
static void reduce_as_tree(Search *search) {
    enum { COMFORTABLE_LINES = 9 };
    search->sweeps = true;
    search->sweeps = search_try_as_is(search);
    search->keeps_return = search_main_returns(search);
    run_to_fixed_point(search);
    if (search->keeps_return && search->size.lines > COMFORTABLE_LINES) {
        search->keeps_return = false;
        run_to_fixed_point(search);
    }
    if (search->sweeps) usage_sweep(search->arena, search->root);
    /* Even a reduction that was cut short ends with readable names. */
    search->gate.test.last_compile = search->gate.job->compiles + 1;
    double deadline = search->gate.job->deadline;
    search->gate.job->deadline = INFINITY;
    rename_readably(search);
    search->gate.job->deadline = deadline;
}

Text reduce(Job *job, const Subject *subject, Test test) {
    Arena arena = {0};
    Search search = {.gate = {job, subject, test, .tried = {.arena = &arena}, text_new(job->arena)},
                     .arena = &arena};
    text_append(&search.gate.best, subject->source.chars, subject->source.length);
    if (survives_printing(&search))
        reduce_as_tree(&search);
    else
        reduce_as_text(&search.gate);
    arena_free(&arena);
    return search.gate.best;
}
