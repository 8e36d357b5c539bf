#include "semantics/report.h"

#include <string.h>

#include "support/caret.h"

void report_add_call(Report *report, StackLine call) {
    size_t level = report->depth++;
    if (level < INNERMOST_CALLS)
        report->innermost[level] = call;
    else
        report->outermost[level % OUTERMOST_CALLS] = call;
}

void report_complete(Report *report, Ending ending) {
    PmcResult *result = &report->result;
    Position position = sources_locate(&report->program->sources, report->span.begin);
    if (ending.outcome == PMC_BUDGET) {
        snprintf(report->spent, sizeof report->spent, "%s", ending.message);
        ending.message = report->spent;
    }
    report->ending = ending;
    result->outcome = ending.outcome;
    result->status = ending.status;
    result->message = ending.message;
    result->exception = ending.exception;
    if (ending.outcome == PMC_STUCK || ending.outcome == PMC_ERROR || ending.exception)
        result->rule = report->rule->id;
    result->file = position.path;
    result->line = position.line;
    result->column = position.column;
}

void report_reject(Report *report) {
    const Diagnostic *error = diagnostics_first_error(&report->program->diagnostics);
    /* With no error to point at, it is about the whole file, which starts at 1. */
    report->span = error ? error->span : (Span){1, 1, 0};
    report_complete(report,
                    (Ending){PMC_REJECTED, STATUS_REJECTED,
                             .message = error ? error->message : report->program->unrunnable});
}

static void put_labelled(Text *text, const char *label, const char *line) {
    if (!line) return;
    text_put(text, label);
    text_put_visible(text, line, strlen(line));
    text_put_char(text, '\n');
}

static void put_rule(Text *text, const Report *report) {
    bool is_stuck = report->ending.outcome == PMC_STUCK;
    put_labelled(text, "no rule fits: ", report->judgement);
    text_printf(text, "the rule %s %s:\n", report->rule->id,
                is_stuck ? "does not apply" : "applies");
    rule_put_figure(text, report->rule, "    ");
    put_labelled(text, "failed premise: ", report->ending.premise);
}

static void put_stack_line(Text *text, const Report *report, StackLine line) {
    Position position = sources_locate(&report->program->sources, line.position.begin);
    text_printf(text, "    %s", line.function);
    if (position.source) {
        text_put(text, " at ");
        text_put_visible(text, position.path, strlen(position.path));
        text_printf(text, ":%u:%u", position.line, position.column);
    }
    text_put_char(text, '\n');
}

static void put_call_stack(Text *text, const Report *report) {
    size_t level = 0, depth = report->depth;
    if (depth) text_put(text, "call stack, innermost first:\n");
    for (; level < depth && level < INNERMOST_CALLS; level++)
        put_stack_line(text, report, report->innermost[level]);
    if (depth - level > OUTERMOST_CALLS) {
        text_printf(text, "    ... %zu more ...\n", depth - level - OUTERMOST_CALLS);
        level = depth - OUTERMOST_CALLS;
    }
    for (; level < depth; level++)
        put_stack_line(text, report, report->outermost[level % OUTERMOST_CALLS]);
}

void report_print(const Report *report, FILE *stream) {
    const Ending *ending = &report->ending;
    Diagnostic headline = {.span = report->span, .message = ending->message};
    switch (ending->outcome) {
    case PMC_STUCK: headline.severity = SEVERITY_STUCK; break;
    case PMC_BUDGET: headline.severity = SEVERITY_BUDGET; break;
    case PMC_ERROR:
    case PMC_EXCEPTION: headline.severity = SEVERITY_ERROR; break;
    case PMC_REJECTED:
        if (report->program->diagnostics.errors) return; /* they say it all */
        headline.severity = SEVERITY_ERROR;
        break;
    default: return;
    }
    const Sources *sources = &report->program->sources;
    Arena arena = {0};
    Text rule = text_new(&arena), stack = text_new(&arena);
    if (report->result.rule) put_rule(&rule, report);
    put_call_stack(&stack, report);

    caret_print(sources, headline, stream);
    fputs(rule.chars, stream);
    for (uint32_t i = 0; i < ending->notes.count; i++)
        caret_print(sources, ending->notes.at[i], stream);
    fputs(stack.chars, stream);
    arena_free(&arena);
}
