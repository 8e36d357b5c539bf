#include "semantics/recorder.h"

enum { LONGEST_OUTPUT = 4096 };

/* An observer that has refused to go on hears only how the run ends. */
static void notify(Recorder *recorder, const Event *event) {
    if (recorder->refusal && event->kind != EVENT_FINISH) return;
    const char *refusal = recorder->observer->notify(recorder->observer->context, event);
    if (!recorder->refusal) recorder->refusal = refusal;
}

static void tell_output(Recorder *recorder) {
    Text *output = &recorder->output;
    if (output->length == 0) return;
    notify(recorder, &(Event){EVENT_OUTPUT, .output = {recorder->output_descriptor, output->chars,
                                                       output->length}});
    text_truncate(output, 0);
}

void recorder_tell(Recorder *recorder, const Event *event) {
    tell_output(recorder);
    notify(recorder, event);
}

void recorder_start(Recorder *recorder, const Observer *observer, size_t node_size, Start start) {
    Arena *arena = observer->arena;
    *recorder = (Recorder){observer, arena, .node_size = node_size, .output = text_new(arena),
                           .scratch = text_new(arena)};
    LIST_PUSH(arena, &recorder->threads, (OpenNodes){0});
    term_table_init(&recorder->terms, arena, start.program);
    start.files = recorder->terms.files;
    start.file_count = start.program->sources.files.count;
    recorder_tell(recorder, &(Event){EVENT_START, .start = start});
}

void recorder_finish(Recorder *recorder, Finish finish, Side in) {
    const OpenNode *node = recorder_innermost(recorder);
    if (node) {
        Opening opening = {node->term, node->rule, .in = side_copy(recorder->arena, in)};
        finish.open = arena_copy(recorder->arena, &opening, sizeof opening);
    }
    finish.terms = recorder->terms.all.at;
    finish.term_count = recorder->terms.all.count;
    finish.types = recorder->types.at;
    finish.type_count = recorder->types.count;
    recorder_tell(recorder, &(Event){EVENT_FINISH, .finish = finish});
}

const BlockType *recorder_add_type(Recorder *recorder, BlockType type) {
    type.id = recorder->types.count;
    const BlockType *kept = arena_copy(recorder->arena, &type, sizeof type);
    LIST_PUSH(recorder->arena, &recorder->types, kept);
    return kept;
}

static OpenNodes *open_nodes(const Recorder *recorder) {
    return &recorder->threads.at[recorder->thread];
}

void *recorder_innermost(const Recorder *recorder) {
    const OpenNodes *open = open_nodes(recorder);
    return open->count ? open->at + (open->count - 1) * recorder->node_size : NULL;
}

void *recorder_enter(Recorder *recorder, Opening opening) {
    OpenNode *parent = recorder_innermost(recorder);
    if (parent && opening.role == ROLE_PREMISE) opening.premise = parent->next_premise++;
    if (opening.role != ROLE_REST) {
        OpenNodes *open = open_nodes(recorder);
        open->at = list_make_room(recorder->arena, open->at, open->count, &open->capacity,
                                  recorder->node_size);
        open->count++;
    }
    OpenNode *node = recorder_innermost(recorder);
    *node = (OpenNode){opening.term, opening.rule, .next_premise = 1};
    recorder_tell(recorder, &(Event){EVENT_ENTER, .enter = opening});
    return node;
}

void recorder_aim_at(Recorder *recorder, uint32_t premise) {
    OpenNode *node = recorder_innermost(recorder);
    if (node) node->next_premise = premise;
}

void recorder_narrow(Recorder *recorder, const GeneralRule *rule) {
    OpenNode *node = recorder_innermost(recorder);
    if (node->rule == rule) return;
    node->rule = rule;
    recorder_tell(recorder, &(Event){EVENT_NARROW, .conclude.rule = rule});
}

void recorder_hand_over(Recorder *recorder, const GeneralRule *rule) {
    recorder_tell(recorder, &(Event){EVENT_HAND_OVER, .conclude.rule = rule});
}

void recorder_conclude(Recorder *recorder, const GeneralRule *rule, Side out) {
    recorder_tell(recorder, &(Event){EVENT_CONCLUDE, .conclude = {rule, out}});
}

void recorder_leave(Recorder *recorder) { open_nodes(recorder)->count--; }

void recorder_relation(Recorder *recorder, Value left, const char *relation, const Value *right) {
    Text *text = &recorder->scratch;
    text_truncate(text, 0);
    value_describe(text, left);
    text_printf(text, " %s%s", relation, right ? " " : "");
    if (right) value_describe(text, *right);
    recorder_tell(recorder, &(Event){EVENT_CONDITION, .note = {text->chars, false}});
}

void recorder_reason(Recorder *recorder, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_truncate(&recorder->scratch, 0);
    text_vprintf(&recorder->scratch, format, arguments);
    va_end(arguments);
    recorder_tell(recorder, &(Event){EVENT_CONDITION, .note = {recorder->scratch.chars, true}});
}

void recorder_mean(Recorder *recorder, const char *metavariable, Value value) {
    if (recorder->observer->wants_meanings)
        recorder_tell(recorder, &(Event){EVENT_MEANING, .meaning = {metavariable, value}});
}

/* A long piece is cut between two characters, if it is text. */
void recorder_print(Recorder *recorder, int descriptor, const char *bytes, size_t size) {
    if (descriptor != recorder->output_descriptor) tell_output(recorder);
    recorder->output_descriptor = descriptor;
    for (size_t at = 0; at < size; at++) {
        bool starts_character = (bytes[at] & 0xC0) != 0x80;
        if (recorder->output.length >= (size_t)(starts_character ? 1 : 2) * LONGEST_OUTPUT)
            tell_output(recorder);
        text_put_char(&recorder->output, bytes[at]);
    }
}

void recorder_spawn(Recorder *recorder, uint32_t thread) {
    while (recorder->threads.count <= thread)
        LIST_PUSH(recorder->arena, &recorder->threads, (OpenNodes){0});
    recorder_tell(recorder, &(Event){EVENT_SPAWN, .thread = thread});
}

void recorder_switch(Recorder *recorder, uint32_t thread) {
    if (thread != recorder->thread)
        recorder_tell(recorder, &(Event){EVENT_SWITCH, .thread = thread});
    recorder->thread = thread;
}

void recorder_abandon(Recorder *recorder) {
    recorder_tell(recorder, &(Event){.kind = EVENT_ABANDON});
    open_nodes(recorder)->count = 0;
}
