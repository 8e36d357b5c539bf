/* While, as the tools see it, and one run from empty heaps to its ending. */
#include <string.h>

#include "languages/while/eval/endings.h"
#include "languages/while/eval/heap.h"
#include "languages/while/eval/show.h"
#include "languages/while/eval/trace/trace.h"
#include "languages/while/parser/print.h"
#include "languages/while/parser/program.h"
#include "runtime/threads/stack.h"
#include "semantics/events.h"

typedef struct {
    Machine machine;
    const char *answer;
} Run;

static void run_on_stack(void *context) {
    Run *run = context;
    Machine *m = &run->machine;
    m->globals = ARENA_ARRAY(&m->report->arena, Val, m->program->base.names.by_id.count + 1);
    while_trace_start(m);
    bool is_traced = m->options->observer || m->options->rule_counts;
    Result r = is_traced ? while_judge_traced(m) : while_judge(m);
    while_trace_heed(m, NULL);
    if (r.kind != ERR) run->answer = while_answer(m, r);
}

static bool run_to_end(Report *report, const PmcOptions *options) {
    Stack stack;
    if (!stack_map(&stack, &(PmcOptions){.max_depth = options->max_depth}, true)) return false;
    const Program *program = program_of(report->program);
    uint32_t height = program->root->height;
    Run run = {
        .machine = {
            .steps_left = options->max_steps ? options->max_steps : UINT64_MAX,
            .calls_left = options->max_depth < INT64_MAX ? (int64_t)options->max_depth : INT64_MAX,
            /* A level of the tree has at most one parameter, and holds at most one value. */
            .stack = stack_account_open(stack.size, height, height * sizeof(Val), true),
            .program = program,
            .options = options,
            .report = report,
        }};
    Machine *m = &run.machine;
    m->bottom = m->locals = m->top = (Val *)stack.slots;
    m->run_stack = (RunStack){run_on_stack, &run, report, options, .ending = &m->ending};
    run_stack_enter(&m->run_stack, stack.slots, stack.size);

    while_trace_finish(m, run.answer);
    if (!run.answer) report->result.globals = NULL;
    run_stack_finish(&m->run_stack, run.answer);
    while_heap_free(&m->heap);
    stack_unmap(stack);
    return true;
}

static bool defines_function(const PmcProgram *base, const char *name) {
    const Program *program = program_of(base);
    for (uint32_t i = 0; i < program->lambdas.count; i++)
        if (strcmp(program->lambdas.at[i]->title, name) == 0) return true;
    return false;
}

const Language while_language = {
    .name = "while",
    .title = "While",
    .credit = "This While is Martin Bodin's O'While, in A. Charguéraud's pretty-big-step style.",
    .extensions = (const char *const[]){".while", NULL},
    .prints_answer = true,
    .spelling = {.keywords = "skip if else while return delete alloc in fun λ",
                 .comment_open = "(*",
                 .comment_close = "*)",
                 .comments_nest = true,
                 .quotes = ""},
    .calculus = &while_calculus,
    .load = while_load,
    .print_tree = while_print_tree,
    .defines_function = defines_function,
    .run = run_to_end,
};
