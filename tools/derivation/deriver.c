/* The formats, their limits, and the way from a run's events to each. */
#include "tools/derivation/deriver.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "tools/common/complain.h"
#include "tools/derivation/formats/html.h"
#include "tools/derivation/formats/json.h"
#include "tools/derivation/formats/latex.h"
#include "tools/derivation/formats/text_tree.h"
#include "tools/derivation/interruption.h"
#include "tools/derivation/stepper/stepper.h"

enum {
    USUAL_WIDTH = 100,
    /* Changes and output count too: a tree may take this much, and so much more for each node that
     * is allowed. */
    BASE_BYTES = 32 << 20,
    BYTES_PER_NODE = 512,
    /* The system is asked for its spare memory each time that events may have taken this much. */
    BYTES_BETWEEN_PROBES = 1 << 20,
    SPARE_BYTES = 4 * BYTES_BETWEEN_PROBES,
};

struct Deriver {
    DeriverOptions options;
    Observer observer;
    Arena arena;
    Outlet outlet;
    Filter filter;
    const char *refusal; /* why the run must end */
    int signal;          /* that is why */
    size_t bytes_since_probe;
    bool is_too_large, is_written;
    bool was_quit; /* before the run ended of itself */

    Pen pen; /* these three are for a trace */
    Outline outline;
    uint64_t streamed_nodes;
    Derivation derivation;
    Stepper stepper;
};

struct Format {
    const char *name;
    void (*write)(Deriver *deriver); /* NULL if it is streamed */
    uint64_t max_nodes;
    bool is_useful_in_part; /* so it is written even if the run is too large */
};

static size_t text_width(const Deriver *deriver) {
    if (deriver->options.width) return deriver->options.width;
    size_t columns = deriver->outlet.columns;
    const char *variable = getenv("COLUMNS");
    if (!columns && variable) columns = strtoul(variable, NULL, 10);
    if (!columns) return USUAL_WIDTH;
    if (columns < NARROWEST_WIDTH) return NARROWEST_WIDTH;
    return columns < WIDEST_WIDTH ? columns : WIDEST_WIDTH;
}

static void write_tree(Deriver *deriver) {
    text_tree_write(&deriver->derivation, deriver->pen.style, deriver->options.width,
                    &deriver->outlet);
}

static void write_json(Deriver *deriver) { json_write(&deriver->derivation, &deriver->outlet); }

static void write_html(Deriver *deriver) { html_write(&deriver->derivation, &deriver->outlet); }

static void write_latex(Deriver *deriver) {
    latex_write(&deriver->derivation, deriver->pen.style, deriver->options.width,
                deriver->options.is_fragment, &deriver->outlet);
}

static const Format FORMATS[] = {
    {"trace", NULL, 0, true},           {"tree", write_tree, 20000, false},
    {"json", write_json, 500000, true}, {"latex", write_latex, 10000, false},
    {"html", write_html, 250000, true},
};

const Format *format_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (strcmp(name, FORMATS[i].name) == 0) return &FORMATS[i];
    return NULL;
}

void format_list(Text *text) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        text_printf(text, "%s%s", i ? ", " : "", FORMATS[i].name);
}

static void refuse_as_too_large(Deriver *deriver, const char *measure) {
    deriver->is_too_large = true;
    deriver->refusal = arena_printf(
        &deriver->arena,
        "the derivation is too large to draw: it has more than %s. Cut it down with --function, "
        "--lines, --depth, --statements, --hide-flags or --fold; stream it with --derive trace; "
        "or raise --max-nodes",
        measure);
}

static void check_size(Deriver *deriver, const Event *event) {
    const Derivation *derivation = &deriver->derivation;
    uint64_t max_nodes = deriver->options.max_nodes;
    uint64_t max_bytes = BASE_BYTES + max_nodes * BYTES_PER_NODE;
    if (event->kind == EVENT_ENTER && derivation->nodes.count >= max_nodes)
        refuse_as_too_large(deriver, arena_printf(&deriver->arena, "%" PRIu64 " nodes", max_nodes));
    else if (derivation->bytes + event_size(event) > max_bytes)
        refuse_as_too_large(
            deriver, arena_printf(&deriver->arena, "%" PRIu64 " MiB of changes", max_bytes >> 20));
}

static void keep(Deriver *deriver, const Event *event) {
    const Format *format = deriver->options.format;
    if (deriver->is_written) return;
    if (event->kind != EVENT_FINISH) {
        if (!deriver->is_too_large) check_size(deriver, event);
        if (!deriver->is_too_large) derivation_add(&deriver->derivation, event);
        return;
    }
    derivation_add(&deriver->derivation, event);
    if (!deriver->is_too_large || format->is_useful_in_part) format->write(deriver);
    deriver->is_written = true;
}

/* What came before a library call is flushed, since the call may wait, or kill the process. */
static void stream(Deriver *deriver, const Event *event) {
    bool is_entry = event->kind == EVENT_ENTER;
    uint64_t max_nodes = deriver->options.max_nodes;
    outline_write(&deriver->pen, outline_follow(&deriver->outline, event), event,
                  deriver->options.width, &deriver->outlet);
    if (is_entry && rule_has(event->enter.rule, CALLS_HOST)) outlet_flush(&deriver->outlet);
    if (is_entry && max_nodes && ++deriver->streamed_nodes > max_nodes)
        deriver->refusal = arena_printf(
            &deriver->arena, "the trace has more than %" PRIu64 " nodes (--max-nodes)", max_nodes);
}

static void deliver(void *context, const Event *event) {
    Deriver *deriver = context;
    const Format *format = deriver->options.format;
    if (!format)
        stepper_add(&deriver->stepper, event);
    else if (format->write)
        keep(deriver, event);
    else
        stream(deriver, event);
    if (event->kind == EVENT_FINISH || deriver->outlet.is_terminal) outlet_flush(&deriver->outlet);
}

static bool system_would_grant(size_t size) {
    int programs_errno = errno;
    void *probe = mmap(NULL, size, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (probe != MAP_FAILED) munmap(probe, size);
    errno = programs_errno;
    return probe != MAP_FAILED;
}

static size_t bytes_held(const Deriver *deriver) {
    const Filter *filter = &deriver->filter;
    const History *history = &deriver->stepper.history;
    return deriver->arena.total + filter->arena.total + filter->backlog.state.arena.total +
           history->newer.arena.total + history->older.arena.total +
           history->before_first.arena.total;
}

/* Running out in mid-event would lose the derivation, so the run ends while there is still room
 * for a list to double, and for a copy of the block that is being made. */
static bool has_memory_for(Deriver *deriver, const Event *event) {
    size_t size = event->kind == EVENT_MAKE ? event->make.size : event_size(event);
    deriver->bytes_since_probe += BYTES_PER_NODE + size;
    if (deriver->bytes_since_probe < BYTES_BETWEEN_PROBES) return true;
    deriver->bytes_since_probe = 0;
    return system_would_grant(SPARE_BYTES + bytes_held(deriver) + size);
}

static const char *notify(void *context, const Event *event) {
    Deriver *deriver = context;
    Event finish;
    if (deriver->signal) {
        finish = *event;
        finish.finish.ending = ending_by_signal(deriver->signal);
        event = &finish;
    }
    if (event->kind != EVENT_FINISH && !has_memory_for(deriver, event))
        return "out of memory: the system has too little left for the derivation";
    if (selection_is_everything(&deriver->options.selection))
        deliver(deriver, event);
    else
        filter_add(&deriver->filter, event);
    if (deriver->outlet.error) return "the derivation cannot be written";
    /* After a refusal the one event left is the last. */
    if (event->kind == EVENT_ENTER && (deriver->signal = interruption_signal()))
        return "a signal has arrived";
    if (event->kind != EVENT_FINISH || event->finish.is_replaced)
        deriver->was_quit = deriver->stepper.has_quit;
    return deriver->was_quit ? "the user has quit" : deriver->refusal;
}

static void fill_in_defaults(Deriver *deriver) {
    DeriverOptions *options = &deriver->options;
    const Format *format = options->format;
    if (format && !options->max_nodes) options->max_nodes = format->max_nodes;
    if (options->max_nodes > INT32_MAX) options->max_nodes = INT32_MAX;
    if (format && format->write == write_latex && !options->width)
        options->width = options->is_fragment ? LATEX_FRAGMENT_WIDTH : LATEX_DOCUMENT_WIDTH;
    options->width = text_width(deriver);
}

static void cannot(const char *verb, const char *path, int error) {
    complain("cannot %s %s: %s", verb, path ? path : "the derivation", strerror(error));
}

Deriver *deriver_open(const DeriverOptions *options, const Language *language) {
    Deriver *deriver = calloc(1, sizeof *deriver);
    if (!deriver || !outlet_open(&deriver->outlet, options->path)) {
        cannot("write", options->path, deriver ? deriver->outlet.error : ENOMEM);
        free(deriver);
        return NULL;
    }
    Arena *arena = &deriver->arena;
    Style style = {options->is_ascii ? MEDIUM_ASCII : MEDIUM_UNICODE, deriver->outlet.wants_colour,
                   options->shows_forms, language->calculus};
    deriver->options = *options;
    fill_in_defaults(deriver);
    deriver->observer =
        (Observer){deriver,
                   notify,
                   arena,
                   .keeps_output = !options->path,
                   .watches_signals = options->format != NULL,
                   .wants_meanings = options->format && options->format->write == write_html};
    if (options->format && !language->handles_signals) interruption_watch();
    deriver->pen = pen_new(arena, style);
    deriver->outline.arena = deriver->derivation.arena = arena;
    deriver->derivation.is_filtered = !selection_is_everything(&options->selection);
    deriver->derivation.hides_expressions = options->selection.statements_only;
    filter_init(&deriver->filter, options->selection, deliver, deriver);
    if (options->format || stepper_init(&deriver->stepper, &deriver->outlet, style,
                                        deriver->options.width, options->commands))
        return deriver;
    cannot("read", options->commands, errno);
    deriver_close(deriver);
    return NULL;
}

const Observer *deriver_observer(const Deriver *deriver) { return &deriver->observer; }

bool deriver_was_quit(const Deriver *deriver) { return deriver->was_quit; }

int deriver_signal(const Deriver *deriver) { return deriver->signal; }

bool deriver_close(Deriver *deriver) {
    outlet_close(&deriver->outlet);
    int error = deriver->outlet.error;
    if (error) cannot("write", deriver->options.path, error);
    stepper_free(&deriver->stepper);
    filter_free(&deriver->filter);
    arena_free(&deriver->arena);
    free(deriver);
    return error == 0;
}
