#include "eval/run.h"

#include "eval/builds/specialise.h"
#include "eval/machine/cells.h"
#include "eval/machine/depth.h"
#include "eval/trace/trace.h"
#include "runtime/ending.h"
#include "runtime/library/library.h"
#include "runtime/memory/access.h"
#include "semantics/events.h"

typedef struct {
    Machine machine;
    Report *report;
    const Build *build;
    Specialiser specialiser;
    const Node *root;
} Run;

static bool is_traced(const Run *run) { return run->build == &traced_build; }

/* The exit status is the low byte of main's value. */
static _Noreturn void end_with(Run *run, Outcome out) {
    Machine *m = &run->machine;
    PmcResult *result = &run->report->result;
    const Program *program = m->program;
    machine_attempt(m, RULE_PROG, program->main->declaration);
    if (out.flag >= FLAG_EXCEPTION) ending_uncaught(&m->runtime, out);
    bool fell_off = !raised(m->main_body);
    if (fell_off && program->ends_with_value) {
        access_require_defined(&m->runtime, m->main_body, WORD_BYTES, "the output");
        result->has_value = true;
        result->value = m->main_body.v;
    }
    if (fell_off) out = value(0);
    bool gave_no_value =
        fell_off || out.shadow == shadow_undefined(CAUSE_NO_RETURN, program->main->site);
    result->status_is_open = gave_no_value && dialect_is_cmm(program->dialect);
    if (!result->status_is_open) access_require_defined(&m->runtime, out, 1, "the exit status");
    library_exit(&m->runtime, out.v);
}

/* Each thread is its own way out of an arena that cannot grow: no jump may leave its stack. */
static void run_main(void *context, Stack stack) {
    Run *run = context;
    Machine *m = &run->machine;
    jmp_buf exhausted;
    m->runtime.arena->on_exhausted = &exhausted;
    if (setjmp(exhausted)) ending_out_of_memory(&m->runtime);
    depth_start_thread(m, stack, true);
    machine_start(m);
    end_with(run, run->build->run_program(m, run->root));
}

static void run_thread(void *context, Stack stack, Word function, Outcome argument) {
    Run *run = context;
    Machine *m = &run->machine;
    jmp_buf exhausted;
    m->runtime.arena->on_exhausted = &exhausted;
    if (setjmp(exhausted)) ending_out_of_memory(&m->runtime);
    depth_start_thread(m, stack, false);
    Outcome result = run->build->call(m, function, &argument, 1);
    depth_end_thread(m);
    runtime_end_thread(&m->runtime, result);
}

static Outcome call(void *context, Word function, const Outcome *arguments, size_t count) {
    Run *run = context;
    return run->build->call(&run->machine, function, arguments, count);
}

static void suspend(void *context, void (*away)(void *), void *argument) {
    Machine *m = &((Run *)context)->machine;
    Registers registers = m->now;
    jmp_buf *exhausted = m->runtime.arena->on_exhausted;
    away(argument);
    m->now = registers;
    m->runtime.arena->on_exhausted = exhausted;
}

static void abandon_thread(void *context) {
    Run *run = context;
    cells_abandon(&run->machine);
    depth_end_thread(&run->machine);
    if (is_traced(run)) trace_abandon_thread(&run->machine);
}

static Span span_of(const Node *node) { return node ? node->span : (Span){0}; }

/* Notes where the running thread is. */
static void capture(Report *report, const Machine *m) {
    report->rule = rule_general(m->now.attempt.rule);
    Span position = report->span = span_of(m->now.attempt.node);
    for (const Activation *call = m->now.activation; call; call = call->caller) {
        report_add_call(report, (StackLine){call->function->symbol->name->text, position});
        position = span_of(call->call);
    }
}

static void halting(void *context) {
    Run *run = context;
    PmcOutcome outcome = run->machine.runtime.ending.outcome;
    if (outcome == PMC_STUCK || outcome == PMC_BUDGET) capture(run->report, &run->machine);
    if (is_traced(run)) trace_halting(&run->machine);
}

static const char *exception_name(void *context, Flag flag) {
    const Program *program = ((Run *)context)->machine.program;
    return program->base.names.by_id.at[flag - FLAG_EXCEPTION]->text;
}

static void list_functions(Machine *m, const Node *first_call) {
    const Symbols *functions = &m->program->functions;
    m->functions = ARENA_ARRAY(m->runtime.arena, Function, functions->count);
    for (uint32_t i = 0; i < functions->count; i++) {
        const Node *definition = functions->at[i]->declaration;
        m->functions[i] =
            (Function){.body = first_call ? first_call : definition->body,
                       .symbol = functions->at[i],
                       .parameter_count = definition->items.count,
                       .has_cells = definition->is_variadic || functions->at[i]->cells.count};
    }
}

static void prepare(Run *run, const PmcOptions *options) {
    Machine *m = &run->machine;
    Arena *arena = &run->report->arena;
    const Program *program = program_of(run->report->program);
    m->program = program;
    m->globals = ARENA_ARRAY(arena, Word, program->global_slots);
    m->global_shadows = ARENA_ARRAY(arena, Shadow, program->global_slots);
    m->literals = ARENA_ARRAY(arena, Word, program->sites.count);
    m->library_addresses = ARENA_ARRAY(arena, Word, library_prelude()->function_count);
    m->steps_left = options->max_steps ? options->max_steps : UINT64_MAX;
    m->runtime = (Runtime){
        .options = options,
        .arena = arena,
        .evaluator = {run, run_main, run_thread, call, suspend, abandon_thread, halting,
                      exception_name},
        .sites = program->sites.at,
    };
    memory_init(&m->runtime.memory, options->strict, options->max_memory, options->layout);

    list_functions(m, run->build->first_call);
    for (int i = 0; i < STANDARD_STREAM_COUNT; i++)
        m->runtime.standard_streams[i] = &m->globals[program->globals.at[i]->slot];

    if (is_traced(run)) {
        run->root = program->root;
        trace_start(m);
    } else {
        m->specialiser = &run->specialiser;
        specialiser_init(m->specialiser, arena, run->build);
        run->root = specialise(m->specialiser, program->root);
    }
}

static const Build *build_for(const PmcOptions *options) {
    if (options->observer || options->rule_counts) return &traced_build;
    return options->strict ? &strict_build : &fast_build;
}

static void on_exhausted(Run *run, const PmcOptions *options, jmp_buf *way_out) {
    run->report->arena.on_exhausted = way_out;
    if (options->observer) options->observer->arena->on_exhausted = way_out;
}

static bool try_to_prepare(Run *run, const PmcOptions *options) {
    jmp_buf exhausted;
    on_exhausted(run, options, &exhausted);
    volatile bool is_ready = false;
    if (!setjmp(exhausted)) {
        prepare(run, options);
        is_ready = true;
    }
    on_exhausted(run, options, NULL);
    return is_ready;
}

static void complete_report(Report *report, const Runtime *runtime) {
    report_complete(report, runtime->ending);
    report->result.used = runtime->used;
    if (report->program->sources.depend_on_time) report->result.used |= PMC_USED_TIME;
    report->result.is_forked_child = runtime->is_forked_child;
    if (runtime->ending.outcome == PMC_UNCAUGHT)
        report->result.status_is_open = dialect_is_cmm(program_of(report->program)->dialect);
}

bool run_to_end(Report *report, const PmcOptions *options) {
    Run run = {.report = report, .build = build_for(options)};
    Runtime *runtime = &run.machine.runtime;
    bool is_ready = try_to_prepare(&run, options);
    if (is_ready) {
        runtime_run(runtime);
        report->arena.on_exhausted = NULL;
        if (is_traced(&run)) trace_finish(&run.machine);
        complete_report(report, runtime);
    }
    memory_destroy(&runtime->memory);
    arena_free(&run.specialiser.scratch);
    return is_ready;
}
