/* PREV'23, as the tools see it, and one run from an empty memory to its ending. */
#include <string.h>

#include "languages/prev23/eval/trace/trace.h"
#include "runtime/threads/stack.h"
#include "semantics/events.h"
#include "support/deep_stack.h"

static void check(void *context) {
    Program *program = context;
    prev23_bind(program);
    prev23_check_types(program);
    if (program->base.diagnostics.errors == 0) prev23_note_facts(program);
    if (!program->root->body)
        program->base.unrunnable = "the program has no global function 'main' to run";
}

static bool read_into(PmcProgram *base, const PmcSource *source, const void *context) {
    (void)context;
    Program *program = (Program *)base;
    if (!prev23_read(program, source)) return false;
    /* Through their names, types may be nested more deeply than the tree is. */
    uint32_t levels =
        program->nodes.count < MAX_TREE_HEIGHT ? program->nodes.count : MAX_TREE_HEIGHT;
    if (program->root) deep_stack_call(&base->arena, levels, check, program);
    return true;
}

static PmcProgram *load(const PmcSource *source) {
    return program_read(sizeof(Program), source, read_into, NULL);
}

static Word run_program(Machine *m) {
    const Program *program = m->program;
    Arena *arena = &m->report->arena;
    m->display = ARENA_ARRAY(arena, Word *, program->deepest_level + 1);
    m->strings = ARENA_ARRAY(arena, Word, program->nodes.count);
    Word n = m->is_watched || m->options->strict ? prev23_run_carefully(m) : prev23_run_fast(m);
    if (kind_of(program->root->type) == TYPE_VOID) return 0;
    m->report->result.has_value = program->is_snippet;
    return n;
}

static void run_on_stack(void *context) {
    Machine *m = context;
    prev23_trace_start(m);
    if (m->options->typing) prev23_derive_types(m);
    prev23_exit(m, m->options->typing ? 0 : run_program(m));
}

static bool run_to_end(Report *report, const PmcOptions *options) {
    Stack stack;
    if (!stack_map(&stack, &(PmcOptions){.max_depth = options->max_depth}, true)) return false;
    const Program *program = program_of(report->program);
    Machine m = {
        .globals = stack.slots,
        .steps_left = options->max_steps ? options->max_steps : UINT64_MAX,
        /* The call of main is not a nested one. */
        .calls_left = options->max_depth < INT64_MAX
                          ? (int64_t)options->max_depth + !program->is_snippet
                          : INT64_MAX,
        .stack = stack_account_open(stack.size, program->root->height,
                                    program->largest_frame * sizeof(Word), true),
        .program = program,
        .options = options,
        .report = report,
        .is_watched = options->observer || options->rule_counts,
    };
    memory_init(&m.memory, options->strict, options->max_memory, options->layout);
    m.memory.has_no_slack = true;
    m.run_stack = (RunStack){run_on_stack, &m, report, options, .ending = &m.ending};
    run_stack_enter(&m.run_stack, stack.slots, stack.size);

    prev23_trace_finish(&m);
    run_stack_finish(&m.run_stack, NULL);
    memory_destroy(&m.memory);
    stack_unmap(stack);
    return true;
}

static bool defines_function(const PmcProgram *base, const char *name) {
    const Nodes *nodes = &program_of(base)->nodes;
    for (uint32_t id = 1; id < nodes->count; id++) {
        const Node *node = nodes->at[id];
        if (node->kind == NODE_FUN && node->body && strcmp(node->name->text, name) == 0)
            return true;
    }
    return false;
}

const Language prev23_language = {
    .name = "prev23",
    .title = "PREV'23",
    .credit = "PREV'23 is B. Slivnik's, for the compilers course at the University of Ljubljana.",
    .extensions = (const char *const[]){".p23", NULL},
    .derives_types = true,
    .spelling = {.keywords = "bool char del do else fun if in int let new then typ var void while "
                             "none nil true false",
                 .line_comment = "#",
                 .quotes = "\"'"},
    .calculus = &prev23_calculus,
    .load = load,
    .print_tree = prev23_print_tree,
    .defines_function = defines_function,
    .run = run_to_end,
};
