/* C0, as the tools see it, and one run from main() to its ending. */
#include <string.h>

#include "languages/c0/eval/endings.h"
#include "languages/c0/eval/heap.h"
#include "languages/c0/eval/shape.h"
#include "languages/c0/eval/trace/trace.h"
#include "languages/c0/parser/print.h"
#include "languages/c0/parser/program.h"
#include "runtime/threads/stack.h"
#include "semantics/events.h"

enum { STACK_PER_CALL = 4096 }; /* as stack_map counts */

static bool read_into(PmcProgram *base, const PmcSource *source, const void *context) {
    (void)context;
    if (!c0_read((Program *)base, source)) return false;
    if (base->diagnostics.errors == 0) c0_specialise((Program *)base);
    return true;
}

static PmcProgram *load(const PmcSource *source) {
    return program_read(sizeof(Program), source, read_into, NULL);
}

static void run_on_stack(void *context) {
    Machine *m = context;
    c0_trace_start(m);
    bool is_traced = m->options->observer || m->options->rule_counts;
    m->report->result.value = int_of(is_traced ? c0_run_traced(m) : c0_run(m));
    m->report->result.main_returned = true;
}

/* One call may take a level of the C stack for each node of its function, if the compiler has not
 * made jumps of the calls from one statement to the next. That comes on top of --max-depth. */
static bool run_to_end(Report *report, const PmcOptions *options) {
    const Program *program = program_of(report->program);
    size_t levels = program->node_count, frame_bytes = (program->frame_slots + 2) * sizeof(Val);
    uint64_t calls = options->max_depth < INT32_MAX ? options->max_depth : INT32_MAX;
    calls += stack_account_open(0, levels, frame_bytes, true).margin / STACK_PER_CALL;
    Stack stack;
    if (!stack_map(&stack, &(PmcOptions){.max_depth = calls}, true)) return false;
    Machine m = {
        /* The call of main does not count. */
        .calls_left = options->max_depth < INT64_MAX ? (int64_t)options->max_depth + 1 : INT64_MAX,
        .stack = stack_account_open(stack.size, levels, frame_bytes, true),
        .bottom = (Val *)stack.slots,
        .program = program,
        .options = options,
        .report = report,
    };
    m.run_stack = (RunStack){run_on_stack, &m, report, options, .ending = &m.ending};
    run_stack_enter(&m.run_stack, stack.slots, stack.size);

    char line[sizeof "-2147483648\n"];
    snprintf(line, sizeof line, "%d\n", (int)report->result.value);
    const char *answer = report->result.main_returned ? line : NULL;
    c0_trace_finish(&m, answer);
    run_stack_finish(&m.run_stack, answer);
    c0_free_heap(&m.heap);
    stack_unmap(stack);
    return true;
}

static bool defines_function(const PmcProgram *base, const char *name) {
    const Program *program = program_of(base);
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const Function *function = program->functions.at[i];
        if (function->body && strcmp(function->title, name) == 0) return true;
    }
    return false;
}

const Language c0_language = {
    .name = "c0",
    .title = "C0",
    .credit = "C0 is the language of CMU's 15-411, by Frank Pfenning and others. The machine is "
              "that of Jan Hoffmann's slides.",
    .extensions = (const char *const[]){".c0", ".l1", ".l2", ".l3", ".l4", NULL},
    .dialects = (const char *const[]){"any", "l1", "l2", "l3", "l4", NULL},
    .max_depth = 1 << 23,
    .takes_header = true,
    .prints_answer = true,
    .spelling = {.keywords = "struct typedef if else while for return assert true false NULL alloc "
                             "alloc_array int bool void",
                 .line_comment = "//",
                 .comment_open = "/*",
                 .comment_close = "*/",
                 .comments_nest = true,
                 .quotes = ""},
    .calculus = &c0_calculus,
    .load = load,
    .print_tree = c0_print_tree,
    .defines_function = defines_function,
    .run = run_to_end,
};
