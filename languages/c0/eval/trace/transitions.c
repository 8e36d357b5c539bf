/* The run as one chain of states, with K and S spelt out. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "languages/c0/eval/endings.h"
#include "languages/c0/eval/trace/tracer.h"
#include "languages/c0/parser/print.h"
#include "support/utf8.h"

enum { SHOWN_FRAMES = 4, SHOWN_CALLERS = 3, MOST_FILLINGS = 40, LONGEST_FILLING = 256 };

static uint32_t first_frame(const Tracer *tracer) {
    return tracer->calls.count ? running_call(tracer)->first_frame : 0;
}

static void put_continuation(const Tracer *tracer, Text *text) {
    uint32_t count = tracer->frames.count - first_frame(tracer);
    if (count == 0) text_put(text, "·");
    for (uint32_t i = 0; i < count && i < SHOWN_FRAMES; i++) {
        if (i) text_put(text, ", ");
        text_put(text, tracer->frames.at[tracer->frames.count - 1 - i].text);
    }
    if (count > SHOWN_FRAMES) text_put(text, ", …");
}

/* ⟨f⟩ stands for the η and the K that f has put aside, and ⟨·⟩ for those around main(). */
static void put_stack(const Tracer *tracer, Text *text) {
    uint32_t count = tracer->calls.count ? tracer->calls.count - 1 : 0;
    uint32_t first = count > SHOWN_CALLERS ? count - 1 : 0;
    if (count == 0) text_put(text, "·");
    if (first) text_printf(text, "⟨%" PRIu32 " more⟩", first);
    for (uint32_t i = first; i < count; i++)
        text_printf(text, "⟨%s⟩", i ? tracer->calls.at[i].call->function->title : "·");
}

static void enter(Tracer *tracer, const SideForm *form, const Term *term) {
    put_stack(tracer, scratch(tracer, 1));
    c0_put_environment(tracer, scratch(tracer, 2));
    put_continuation(tracer, scratch(tracer, 3));
    tracer->side[0] = (Value){sort(SORT_PART), .text = tracer->scratch[1].chars};
    tracer->side[1] = (Value){sort(SORT_PART), .text = tracer->scratch[2].chars};
    tracer->side[2] = tracer->in_hand;
    tracer->side[form->slot_count - 1] = (Value){sort(SORT_PART), .text = tracer->scratch[3].chars};
    tracer->form = form;
    bool is_first = tracer->calls.count == 0;
    recorder_enter(&tracer->recorder,
                   (Opening){term, term->rules.at[0], is_first ? ROLE_PREMISE : ROLE_REST,
                             .in = {form, tracer->side},
                             .calls = is_first ? 0 : tracer->calls.count - 1,
                             .turn = tracer->turn});
}

/* A value or nop meets the next frame, or else the end of K. */
static void meet_frame(Tracer *tracer, const SideForm *form) {
    if (tracer->frames.count == first_frame(tracer)) {
        const Node *call = running_call(tracer)->call;
        enter(tracer, form,
              c0_term(tracer, call ? call : tracer->program->root, call ? END : FINAL));
        return;
    }
    const Frame *frame = &tracer->frames.at[tracer->frames.count - 1];
    uint32_t second = frame->node->kind == NODE_CALL ? frame->node->count - 1 : 1;
    enter(tracer, form, c0_term(tracer, frame->node, frame->hole == second ? SECOND : FIRST));
}

static void enter_value(Tracer *tracer, Value value) {
    tracer->in_hand = value;
    meet_frame(tracer, &C0_FORMS.value);
}

static void enter_node(Tracer *tracer, const Node *node) {
    if (!node || node->kind == NODE_NOP)
        meet_frame(tracer, &C0_FORMS.nop);
    else if (node->kind == NODE_CONST)
        enter_value(tracer, c0_value(tracer, node->type, node->number));
    else
        enter(tracer, node_is_expression(node) ? &C0_FORMS.expression : &C0_FORMS.statement,
              c0_term(tracer, node, WHOLE));
}

static void heed(Machine *m, const Node *node) {
    const Tracer *tracer = m->tracer;
    if (tracer->recorder.refusal)
        c0_end_by_budget((At){m, node, tracer->eta}, tracer->recorder.refusal);
}

/* Gives the tracer, or NULL if there is no more to do. */
static Tracer *count(Machine *m, Rule rule) {
    if (m->options->rule_counts) m->options->rule_counts[rule]++;
    return m->tracer;
}

void c0_trace_go(Machine *m, Rule rule, const Node *node) {
    Tracer *tracer = count(m, rule);
    if (!tracer) return;
    recorder_hand_over(&tracer->recorder, general(rule));
    enter_node(tracer, node);
    heed(m, node);
}

void c0_trace_give(Machine *m, Rule rule, const Node *e, Val v) {
    Tracer *tracer = count(m, rule);
    if (!tracer) return;
    Value value = node_is_address(e) ? c0_address(tracer, e) : c0_value(tracer, e->type, v);
    recorder_mean(&tracer->recorder, "v′", value);
    recorder_hand_over(&tracer->recorder, general(rule));
    enter_value(tracer, value);
    heed(m, e);
}

/* A call's frame has the arguments so far, which are where the callee's η will be. */
static void print_frame(Tracer *tracer, Text *text, const Frame *frame) {
    const Node *node = frame->node;
    char room[MOST_FILLINGS][LONGEST_FILLING];
    const char *fillings[MOST_FILLINGS];
    uint32_t count = 0;
    for (; count < frame->hole && count < MOST_FILLINGS; count++) {
        Value value = node->kind != NODE_CALL ? frame->held
                                              : c0_value(tracer, node->parts[count]->type,
                                                         tracer->eta[node->slot + count]);
        value_describe(scratch(tracer, 0), value);
        snprintf(room[count], sizeof room[count], "%s", tracer->scratch[0].chars);
        fillings[count] = room[count];
    }
    if (count < MOST_FILLINGS) fillings[count++] = "_";
    if (node->kind == NODE_SEQ)
        c0_print((Printer){.out = text, .is_brief = true}, node->parts[1]);
    else
        c0_print((Printer){text, .is_brief = true, .fillings = fillings, .filling_count = count},
                 node);
}

void c0_trace_push(Machine *m, Rule rule, const Node *node, uint32_t hole) {
    Tracer *tracer = m->tracer;
    if (tracer) {
        Frame frame = {node, hole, .held = tracer->in_hand};
        Text *text = &tracer->frame_text;
        text_truncate(text, 0);
        print_frame(tracer, text, &frame);
        size_t length = 0;
        while (length < text->length && length < LONGEST_FRAME)
            length += utf8_step(text->chars + length, text->length - length);
        snprintf(frame.text, sizeof frame.text, "%.*s%s", (int)length, text->chars,
                 length < text->length ? "…" : "");
        LIST_PUSH(tracer->recorder.arena, &tracer->frames, frame);
        recorder_tell(&tracer->recorder, &(Event){EVENT_PUSH, true, .note = {.text = frame.text}});
    }
    c0_trace_go(m, rule, node->parts[hole]);
}

void c0_trace_pop(Machine *m) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    tracer->popped = tracer->frames.at[--tracer->frames.count];
    recorder_tell(&tracer->recorder, &(Event){EVENT_POP, .is_setup = true});
    if (tracer->popped.hole != 1 || tracer->popped.node->kind == NODE_CALL) return;
    recorder_mean(&tracer->recorder, "v₁", tracer->popped.held);
    recorder_mean(&tracer->recorder, "v₂", tracer->in_hand);
}

void c0_trace_call(Machine *m, Rule rule, const Node *call) {
    Tracer *tracer = m->tracer;
    if (tracer) {
        recorder_tell(&tracer->recorder,
                      &(Event){EVENT_CALL, true, .function = call->function->title});
        tracer->eta += call->slot;
        c0_open_environment(tracer, call);
    }
    c0_trace_go(m, rule, call->function->body);
}

void c0_trace_return(Machine *m, Rule rule, Val v) {
    Tracer *tracer = m->tracer;
    const Node *call = tracer ? running_call(tracer)->call : NULL;
    if (tracer) {
        while (tracer->frames.count > first_frame(tracer)) c0_trace_pop(m);
        recorder_tell(&tracer->recorder,
                      &(Event){EVENT_RETURN, true, .function = call->function->title});
        tracer->eta -= call->slot;
        c0_close_environment(tracer);
    }
    c0_trace_give(m, rule, call, v);
}

void c0_trace_end(Machine *m, Rule rule, const char *exception) {
    Tracer *tracer = count(m, rule);
    if (!tracer) return;
    Value value = exception ? (Value){sort(SORT_EXCEPTION), .text = exception} : tracer->in_hand;
    recorder_conclude(&tracer->recorder, general(rule),
                      (Side){exception ? &C0_FORMS.exception : &C0_FORMS.result, &value});
    recorder_leave(&tracer->recorder);
}

void c0_trace_stuck(Machine *m, Rule rule) {
    if (m->tracer) recorder_narrow(&m->tracer->recorder, general(rule));
}

void c0_trace_print(Machine *m, const char *line) {
    if (m->tracer) recorder_print(&m->tracer->recorder, STDERR_FILENO, line, strlen(line));
}

uint64_t c0_trace_turn(Machine *m, uint64_t turn) {
    if (!m->tracer) return 0;
    uint64_t before = m->tracer->turn;
    m->tracer->turn = turn;
    return before;
}

void c0_trace_start(Machine *m) {
    const Observer *observer = m->options->observer;
    if (!observer) return;
    const Program *program = m->program;
    Arena *arena = observer->arena;
    Tracer *tracer = ARENA_NEW(arena, Tracer);
    *tracer = (Tracer){.program = program,
                       .texts = {.arena = arena},
                       .frame_text = text_new(arena),
                       .eta = m->bottom,
                       .latest = ARENA_ARRAY(arena, uint32_t, program->base.names.by_id.count)};
    for (size_t i = 0; i < COUNT_OF(tracer->scratch); i++) tracer->scratch[i] = text_new(arena);
    recorder_start(&tracer->recorder, observer, sizeof(OpenNode),
                   (Start){&program->base, .is_strict = m->options->strict,
                           .is_snippet = program->is_snippet,
                           .dialect = (PmcDialect)program->level});
    c0_describe_program(tracer);
    enter_node(tracer, program->root);
    m->tracer = tracer;
    c0_open_environment(tracer, NULL);
}

void c0_trace_finish(Machine *m, const char *answer) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    if (answer) answer = arena_printf(tracer->recorder.arena, "%s", answer);
    recorder_finish(&tracer->recorder, (Finish){m->ending, .answer = answer},
                    (Side){tracer->form, tracer->side});
}
