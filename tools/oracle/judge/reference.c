#include "tools/oracle/judge/reference.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "tools/oracle/host/clock.h"

enum { MAX_MEMORY = 1 << 30, OUR_MAX_MEMORY = 64 << 20, OUR_MAX_OUTPUT = 1 << 20 };
enum { MESSAGE_BYTES = 512 };

/* Of a native stack's 8 MiB, what is left after the environment and the C library; and what a
 * naive compiler may spend on a call, and on each variable or pending operand. */
enum { USABLE_STACK_BYTES = 7 << 20, BYTES_PER_CALL = 64, BYTES_PER_VALUE = 16 };

/* The semantics may take this many times a run's time limit, being slower than compiled code. */
enum { PATIENCE = 3 };

/* All that is passed to a run and back, in one piece that a child can share with us. */
typedef struct {
    const Program *program;
    PmcOptions options;
    bool has_result;
    PmcResult result; /* without its pointers */
    char message[MESSAGE_BYTES];
    uint64_t rule_counts[RULE_COUNT];
} Exchange;

double reference_timeout(const Options *options) {
    return options->timeout > 0 ? options->timeout : DEFAULT_TIMEOUT_SECONDS;
}

static uint64_t count_declarations(const Node *node) {
    uint64_t count = node->kind == NODE_CDECL;
    if (node->kind == NODE_CTRY) count += 8; /* a handler's record, which may be a jmp_buf */
    for (Children each = tree_children(node); tree_next(&each);)
        count += count_declarations(each.child);
    return count;
}

/* The most values that wait on the stack while a call within the node runs. */
static uint64_t count_pending(const Node *node) {
    uint64_t most = 0;
    for (Children each = tree_children(node); tree_next(&each);) {
        uint64_t pending = count_pending(each.child);
        if (pending > most) most = pending;
    }
    return most + (node_is_expression(node) ? 1 + node->items.count : 0);
}

static uint64_t native_depth(const Program *program) {
    uint64_t most = 0;
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const Symbol *function = program->functions.at[i];
        if (function == program->main && program->functions.count > 1) continue;
        uint64_t values =
            count_declarations(function->declaration) + count_pending(function->declaration);
        if (values > most) most = values;
    }
    return 1 + USABLE_STACK_BYTES / (BYTES_PER_CALL + BYTES_PER_VALUE * most);
}

/* Does it use nothing of the host but its three streams, and those only through stdio? */
static bool is_self_contained(const Node *node) {
    static const char harmless[] =
        " printf fprintf sprintf snprintf scanf sscanf puts fputs putchar putc fputc getchar getc"
        " fgetc fgets fflush malloc calloc realloc free exit atoi atol strtol abs labs qsort"
        " bsearch strlen strcmp strncmp strcpy strncpy strcat strchr strdup memcmp memcpy memmove"
        " memset isdigit isalpha isspace toupper tolower ";
    if (node->symbol && node->symbol->kind == SYMBOL_LIBRARY) {
        char word[32];
        snprintf(word, sizeof word, " %s ", node->name->text);
        if (!strstr(harmless, word)) return false;
    }
    for (Children each = tree_children(node); tree_next(&each);)
        if (!is_self_contained(each.child)) return false;
    return true;
}

/* Gives the exit status. */
static int evaluate(Exchange *exchange) {
    PmcResult *result = pmc_run(&exchange->program->base, &exchange->options);
    if (!result) return EXIT_FAILURE;
    if (!result->is_forked_child) {
        exchange->has_result = true;
        exchange->result = *result;
        char place[32] = "";
        if (result->line) snprintf(place, sizeof place, "line %u: ", result->line);
        snprintf(exchange->message, sizeof exchange->message, "%s%s", place,
                 result->message ? result->message : "");
    }
    int status = result->status;
    pmc_free_result(result);
    return status;
}

/* A new program's stdout has never been used. One that has flushes at other moments. */
static int evaluate_as_child(void *exchange) {
    ((Exchange *)exchange)->options.output = fdopen(STDOUT_FILENO, "w");
    return evaluate(exchange);
}

static Behaviour run_apart(Job *job, Arena *arena, const Subject *subject, Mode mode,
                           Exchange *exchange) {
    Launch launch = {
        .folder = subject_install(job, subject),
        .input = subject->input,
        .function = evaluate_as_child,
        .context = process_share(job, sizeof *exchange),
        .limits = {.seconds = PATIENCE * fmax(job->options->timeout, DEFAULT_TIMEOUT_SECONDS),
                   .bytes = (size_t)MAX_OUTPUT_MEBIBYTES << 20}};
    if (mode.build_folder) files_link_all(mode.build_folder, launch.folder);
    Exchange *shared = memcpy(launch.context, exchange, sizeof *exchange);
    if (mode.counts_rules) shared->options.rule_counts = shared->rule_counts;
    Behaviour seen = process_run(job, arena, &launch);
    *exchange = *shared;
    munmap(shared, sizeof *shared);
    files_remove(launch.folder);
    return seen;
}

static ssize_t keep_bytes(void *cookie, const char *bytes, size_t size) {
    Text *text = cookie;
    if (text->length <= OUR_MAX_OUTPUT) text_append(text, bytes, size);
    return (ssize_t)size;
}

/* A reduction evaluates thousands of programs, and a fork would cost more than each does. */
static Behaviour run_here(Job *job, Arena *arena, const Subject *subject, Mode mode,
                          Exchange *exchange) {
    Behaviour seen = {.output = text_new(arena), .errors = text_new(arena)};
    PmcOptions *options = &exchange->options;
    options->sandbox = true;
    options->max_memory = OUR_MAX_MEMORY;
    options->rule_counts = mode.counts_rules ? exchange->rule_counts : NULL;
    options->input = fopen(subject->input ? subject->input : "/dev/null", "r");
    options->output = fopencookie(&seen.output, "w", (cookie_io_functions_t){.write = keep_bytes});
    options->errors = fopencookie(&seen.errors, "w", (cookie_io_functions_t){.write = keep_bytes});
    if (!options->input || !options->output || !options->errors)
        job_fail(job, "cannot open the streams of a run: %s", strerror(errno));

    double before = clock_spent();
    seen.status = evaluate(exchange);
    seen.seconds = seen.processor_seconds = clock_spent() - before;
    fclose(options->input);
    fclose(options->output);
    fclose(options->errors);
    if (seen.output.length > OUR_MAX_OUTPUT || seen.errors.length > OUR_MAX_OUTPUT)
        seen.end = END_FLOOD;
    return seen;
}

static void take_result(Arena *arena, const Exchange *exchange, Evaluation *evaluation) {
    PmcOutcome outcome = exchange->result.outcome;
    if (outcome == PMC_STUCK || outcome == PMC_REJECTED) evaluation->behaviour.end = END_STUCK;
    if (outcome == PMC_BUDGET) evaluation->behaviour.end = END_TIMEOUT;
    if (outcome == PMC_SIGNAL) evaluation->behaviour.end = END_SIGNAL;
    evaluation->message = arena_printf(arena, "%s", exchange->message);
    evaluation->is_uncaught = outcome == PMC_UNCAUGHT;
    evaluation->status_is_open = exchange->result.status_is_open;
    evaluation->used = exchange->result.used;
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        evaluation->rules.has[rule] = exchange->rule_counts[rule] > 0;
}

Evaluation reference_run(Job *job, Arena *arena, const Subject *subject, Mode mode) {
    Exchange exchange = {.program = subject->program,
                         .options = {.argv = subject_argv(arena, subject, &subject->runs.at[0]),
                                     .strict = mode.is_strict,
                                     .layout = mode.layout,
                                     .max_steps = subject->max_steps,
                                     .max_memory = MAX_MEMORY,
                                     .max_depth = native_depth(subject->program)}};
    bool stays_here = subject->is_ours && is_self_contained(subject->program->root);
    Evaluation evaluation = {
        .behaviour = (stays_here ? run_here : run_apart)(job, arena, subject, mode, &exchange),
        .message = "it takes too long"};
    job->reference_seconds += evaluation.behaviour.processor_seconds;
    if (evaluation.behaviour.end == END_FLOOD)
        evaluation.message = "it prints too much";
    else if (exchange.has_result)
        take_result(arena, &exchange, &evaluation);
    else /* exec replaced it or a signal killed it, so what else it used is not known */
        evaluation.used = PMC_USED_PROCESSES | PMC_USED_SIGNALS;
    return evaluation;
}
