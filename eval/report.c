#include "eval/report.h"

#include <string.h>

#include "eval/rule_figure.h"
#include "support/caret.h"

static Span span_of(const Node *node) { return node ? node->span : (Span){0}; }

void report_capture(Report *report, const Machine *m) {
    report->rule = m->now.attempt.rule;
    report->span = span_of(m->now.attempt.node);
    for (const Activation *call = m->now.activation; call; call = call->caller) report->depth++;

    Span position = report->span;
    size_t level = 0, kept = 0;
    for (const Activation *call = m->now.activation; call; call = call->caller, level++) {
        if (level < INNERMOST_CALLS || report->depth - level <= OUTERMOST_CALLS)
            report->stack[kept++] = (StackLine){call->function->symbol->name->text, position};
        position = span_of(call->call);
    }
}

static void locate(Report *report, Span span) {
    Position position = sources_locate(&report->program->base.sources, span.begin);
    report->result.file = position.path;
    report->result.line = position.line;
    report->result.column = position.column;
}

void report_complete(Report *report, Ending ending) {
    report->ending = ending;
    report->result.outcome = ending.outcome;
    report->result.status = ending.status;
    report->result.message = ending.message;
    if (ending.outcome == PMC_STUCK) report->result.rule = rule_id(report->rule);
    locate(report, report->span);
}

void report_reject(Report *report) {
    const Diagnostic *error = diagnostics_first_error(&report->program->base.diagnostics);
    report->span = error->span;
    report_complete(
        report,
        (Ending){.outcome = PMC_REJECTED, .status = STATUS_REJECTED, .message = error->message});
}

static void put_failed_rule(Text *text, const Report *report) {
    text_printf(text, "the rule %s does not apply:\n", rule_id(report->rule));
    rule_figure_put(text, report->rule, "    ");
    if (!report->ending.premise) return;
    text_put(text, "failed premise: ");
    text_put_visible(text, report->ending.premise, strlen(report->ending.premise));
    text_put_char(text, '\n');
}

static void put_stack_line(Text *text, const Report *report, StackLine line) {
    Position position = sources_locate(&report->program->base.sources, line.position.begin);
    text_printf(text, "    %s", line.function);
    if (position.source) {
        text_put(text, " at ");
        text_put_visible(text, position.path, strlen(position.path));
        text_printf(text, ":%u:%u", position.line, position.column);
    }
    text_put_char(text, '\n');
}

static void put_call_stack(Text *text, const Report *report) {
    size_t kept = report->depth < COUNT_OF(report->stack) ? report->depth : COUNT_OF(report->stack);
    if (kept) text_put(text, "call stack, innermost first:\n");
    for (size_t i = 0; i < kept; i++) {
        if (i == INNERMOST_CALLS && report->depth > kept)
            text_printf(text, "    ... %zu more ...\n", report->depth - kept);
        put_stack_line(text, report, report->stack[i]);
    }
}

void report_print(const Report *report, FILE *stream) {
    const Ending *ending = &report->ending;
    bool is_stuck = ending->outcome == PMC_STUCK;
    if (!is_stuck && ending->outcome != PMC_BUDGET) return;
    const Sources *sources = &report->program->base.sources;
    Arena arena = {0};
    Text rule = text_new(&arena), stack = text_new(&arena);
    if (is_stuck) put_failed_rule(&rule, report);
    put_call_stack(&stack, report);

    caret_print(
        sources,
        (Diagnostic){is_stuck ? SEVERITY_STUCK : SEVERITY_BUDGET, report->span, ending->message},
        stream);
    fputs(rule.chars, stream);
    for (uint32_t i = 0; i < ending->notes.count; i++)
        caret_print(sources, ending->notes.at[i], stream);
    fputs(stack.chars, stream);
    arena_free(&arena);
}
