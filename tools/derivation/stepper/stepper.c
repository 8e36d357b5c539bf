/* Moving through the history. A step is a moment at which a node is entered or concluded. */
#include "tools/derivation/stepper/stepper.h"

#include <string.h>

#include "tools/derivation/stepper/commands.h"

bool stepper_init(Stepper *stepper, Outlet *outlet, Style style, size_t width,
                  const char *commands) {
    Journey one_step = {GO_STEP, .times = 1};
    *stepper =
        (Stepper){.outlet = outlet, .width = width, .journey = one_step, .repeated = one_step};
    stepper->pen = pen_new(&stepper->arena, style);
    stepper->outline.arena = &stepper->arena;
    return prompt_open(&stepper->prompt, commands);
}

void stepper_free(Stepper *stepper) {
    prompt_close(&stepper->prompt);
    history_free(&stepper->history);
    arena_free(&stepper->arena);
}

void stepper_end_line(Stepper *stepper) {
    outlet_put(stepper->outlet, stepper->pen.text.chars);
    outlet_put(stepper->outlet, "\n");
    pen_clear(&stepper->pen);
}

void stepper_say(Stepper *stepper, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(pen_draft(&stepper->pen), format, arguments);
    va_end(arguments);
    pen_put(&stepper->pen, stepper->pen.draft.chars);
    stepper_end_line(stepper);
}

static void show(Stepper *stepper, Moment moment) {
    outline_write(&stepper->pen, moment.place, moment.event, stepper->width, stepper->outlet);
    pen_clear(&stepper->pen);
}

/* The rule that this step names, or NULL. */
static const GeneralRule *settled_rule(Moment moment) {
    if (moment.event->kind == EVENT_ENTER) return moment.place.handed_by;
    return moment.event->kind == EVENT_CONCLUDE ? moment.place.rule : NULL;
}

/* An axiom is one step, at its conclusion. */
static bool begins_node(Moment moment) {
    return moment.event->kind == (moment.place.is_axiom ? EVENT_CONCLUDE : EVENT_ENTER);
}

static bool is_step(Moment moment) {
    return begins_node(moment) || moment.event->kind == EVENT_CONCLUDE ||
           moment.event->kind == EVENT_FINISH;
}

/* The term of the step before this moment, or NULL. */
static const Term *previous_term(const Stepper *stepper) {
    for (uint64_t at = stepper->now; at-- > stepper->history.first;) {
        Moment moment = history_at(&stepper->history, at);
        if (is_step(moment)) return moment.place.term;
    }
    return NULL;
}

/* A line is reached when the run comes to it from another, and at each turn of a loop on it. */
static bool reaches_line(const Stepper *stepper, Moment moment, uint32_t line) {
    const Term *term = moment.place.term;
    if (!begins_node(moment) || term->extent.file != stepper->main_file ||
        term->extent.line != line)
        return false;
    /* The end of a block is a place if it is a brace, and the block around a `for` has none. */
    if (term->whole && term->whole->sugar.source && term->item_count == 0) return false;
    const Term *previous = previous_term(stepper);
    return !previous || previous->extent.line != line ||
           (term->kind == TERM_LOOP && previous == term);
}

static bool enters_function(const Stepper *stepper, Moment moment, const char *function) {
    if (!begins_node(moment)) return false;
    for (uint64_t at = stepper->now; at-- > stepper->history.first;) {
        Moment before = history_at(&stepper->history, at);
        if (before.event->kind == EVENT_CALL) return strcmp(before.event->function, function) == 0;
        if (is_step(before)) break;
    }
    return false;
}

static bool hits(const Stepper *stepper, Moment moment, Breakpoint breakpoint) {
    if (breakpoint.line) return reaches_line(stepper, moment, breakpoint.line);
    if (breakpoint.function) return enters_function(stepper, moment, breakpoint.function);
    return settled_rule(moment) == breakpoint.rule;
}

static bool is_at_breakpoint(Stepper *stepper, Moment moment) {
    for (uint32_t i = 0; i < stepper->breakpoints.count; i++) {
        if (!hits(stepper, moment, stepper->breakpoints.at[i])) continue;
        stepper_say(stepper, "Breakpoint %u.", i + 1);
        return true;
    }
    return false;
}

static bool ends_a_leg(const Journey *journey, Moment moment) {
    Place place = moment.place;
    bool is_same_thread = place.thread == journey->from.thread;
    switch (journey->gait) {
    case GO_STEP: return true;
    case GO_OVER: return is_same_thread && place.depth <= journey->from.depth;
    case GO_OUT:
        return is_same_thread && place.depth < journey->from.depth &&
               (moment.event->kind == EVENT_CONCLUDE || place.is_state);
    default: return false;
    }
}

static bool has_arrived(Stepper *stepper, Moment moment) {
    Journey *journey = &stepper->journey;
    if (!is_step(moment) || journey->gait == GO_TO_END) return false;
    if (moment.event->kind == EVENT_FINISH) return true;
    if (journey->gait != GO_STEP && is_at_breakpoint(stepper, moment)) return true;
    if (!ends_a_leg(journey, moment)) return false;
    journey->from = moment.place;
    return --journey->times == 0;
}

static void stop(Stepper *stepper) {
    Moment moment = stepper_moment(stepper);
    stepper->journey.gait = GO_NOWHERE;
    show(stepper, moment);
    if (moment.event->kind != EVENT_FINISH) return;
    stepper->repeated = (Journey){GO_STEP, .times = 1};
    if (!moment.event->finish.is_replaced)
        stepper_say(stepper, "The run has ended, with status %d.",
                    moment.event->finish.ending.status);
    stepper_say(stepper, "Go back to look again, or press Enter to leave.");
}

static void go_backward(Stepper *stepper) {
    uint64_t earliest_step = stepper->now;
    while (stepper->now > stepper->history.first) {
        stepper->now--;
        Moment moment = stepper_moment(stepper);
        if (is_step(moment)) earliest_step = stepper->now;
        if (!has_arrived(stepper, moment)) continue;
        stop(stepper);
        return;
    }
    stepper->now = earliest_step;
    stepper_say(stepper, stepper->history.first ? "Earlier steps are no longer kept."
                                                : "This is the first step.");
    stop(stepper);
}

/* False if the run must go on first. Single steps show all that they pass; other gaits show only
 * the program's output. */
static bool go_forward(Stepper *stepper) {
    while (stepper->now + 1 < stepper->history.end) {
        stepper->now++;
        Moment moment = stepper_moment(stepper);
        if (has_arrived(stepper, moment)) {
            stop(stepper);
            return true;
        }
        if (stepper->journey.gait == GO_STEP || moment.event->kind == EVENT_OUTPUT ||
            outline_answer(moment.event)) {
            show(stepper, moment);
            outlet_flush(stepper->outlet);
        }
    }
    return false;
}

/* When the commands end, the run goes on to its own end. */
static void ask(Stepper *stepper) {
    outlet_flush(stepper->outlet);
    char *line = prompt_read(&stepper->prompt);
    if (!line) {
        stepper->journey = (Journey){.gait = GO_TO_END};
        return;
    }
    line[strcspn(line, "\r\n")] = '\0';
    if (!stepper->prompt.terminal) stepper_say(stepper, PROMPT "%s", line);
    commands_run(stepper, line);
}

void stepper_add(Stepper *stepper, const Event *event) {
    if (event->kind == EVENT_START) {
        stepper->program = event->start.program;
        stepper->main_file = event->start.files;
        stepper_say(stepper, "Press Enter for the next step, or type help.");
    }
    history_add(&stepper->history, event, outline_follow(&stepper->outline, event));
    while (!stepper->has_quit && !stepper->outlet->error) {
        if (stepper->journey.gait == GO_NOWHERE)
            ask(stepper);
        else if (stepper->journey.is_backward)
            go_backward(stepper);
        else if (!go_forward(stepper))
            return;
    }
}
