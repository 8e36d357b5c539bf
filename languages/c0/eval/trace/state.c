/* η and H, as events. Each η is a map, and so is each object: from "*", "f.g" or "[2].f". A part of
 * a large object is in its map only once it has been written. */
#include <inttypes.h>
#include <string.h>

#include "languages/c0/eval/heap.h"
#include "languages/c0/eval/library.h"
#include "languages/c0/eval/trace/tracer.h"
#include "support/hash.h"

#define HASH_ARENA (tracer->recorder.arena)

enum { SHOWN_VARIABLES = 6, FIRST_PARTS = 8, DEEPEST_PART = 4, LONGEST_PATH = 200 };

static const Storage ENVIRONMENT = {"environment", "S", HOLDS_MAP, .is_subscript = true};
static const Storage OBJECT = {"object", "H", HOLDS_MAP, .is_heap = true};

typedef struct Object {
    Val address;
    uint64_t number;
    UT_hash_handle hh;
} Object;

static const char *kept(Tracer *tracer, const Text *text) {
    return names_intern(&tracer->texts, text->chars, text->length)->text;
}

/* The environments have the odd ids, and the objects the even ones. */
static BlockName block_of(const Object *object) {
    return (BlockName){2 * object->number, &OBJECT, "", .ordinal = object->number};
}

Value c0_value(Tracer *tracer, const Type *type, Val v) {
    if (!type || type->kind == TYPE_VOID) return (Value){sort(SORT_NOTHING), .text = "nothing"};
    if (type->kind == TYPE_INT) return (Value){sort(SORT_INT), .word = int_of(v)};
    if (type->kind == TYPE_BOOL) return (Value){sort(SORT_BOOL), .text = v ? "true" : "false"};
    if (!v) return (Value){sort(SORT_ADDRESS), .text = type->kind == TYPE_ARRAY ? "[]" : "NULL"};
    const Object *object;
    HASH_FIND(hh, tracer->objects, &v, sizeof v, object);
    if (object) return (Value){sort(SORT_ADDRESS), .block = block_of(object)};
    Text *text = scratch(tracer, 0);
    text_printf(text, "dub(%.17g)", c0_double_of(v));
    return (Value){sort(SORT_ADDRESS), .text = kept(tracer, text)};
}

Value c0_address(Tracer *tracer, const Node *e) {
    Value whole = e->kind == NODE_FIELD ? tracer->in_hand : tracer->popped.held;
    Text *text = scratch(tracer, 0);
    value_describe(text, whole);
    if (e->kind == NODE_INDEX) {
        text_printf(text, "[%" PRId64 "]", tracer->in_hand.word);
    } else if (text->length < LONGEST_PATH) {
        text_put_char(text, '.');
        c0_put_name(text, e->name, false);
    } else if (text->chars[text->length - 1] != '?') {
        text_put(text, ".?");
    }
    return (Value){sort(SORT_ADDRESS), kept(tracer, text), .block = whole.block};
}

/* Of "#1" it is "*", of "#1.f" "f", and of "#1[2]" "[2]". */
static const char *key_of(Value address) {
    const char *path = address.text ? address.text + strcspn(address.text, ".[") : "*";
    return path + (*path == '.');
}

typedef struct {
    Mapping at[FIRST_PARTS];
    size_t count;
} FirstParts;

static void list_parts(Tracer *tracer, FirstParts *parts, const Type *type, Text *path, int depth) {
    if (type->kind != TYPE_STRUCT) {
        const char *key = path->length ? kept(tracer, path) : "*";
        parts->at[parts->count++] = (Mapping){key, c0_value(tracer, type, 0)};
        return;
    }
    size_t length = path->length;
    for (uint32_t i = 0; i < type->fields.count && i < FIRST_PARTS && depth < DEEPEST_PART; i++) {
        if (parts->count == FIRST_PARTS) return;
        if (length) text_put_char(path, '.');
        c0_put_name(path, type->fields.at[i].name, false);
        list_parts(tracer, parts, type->fields.at[i].type, path, depth + 1);
        text_truncate(path, length);
    }
}

void c0_trace_make(Machine *m, const Node *e, Val address) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Object *object = ARENA_NEW(HASH_ARENA, Object);
    *object = (Object){address, .number = ++tracer->objects_made};
    HASH_ADD(hh, tracer->objects, address, sizeof address, object);

    FirstParts parts = {0};
    uint32_t length = e->kind == NODE_ARRAY ? length_of(address) : 0;
    if (e->kind == NODE_ALLOC)
        list_parts(tracer, &parts, e->type->element, scratch(tracer, 1), 0);
    else
        parts.at[parts.count++] = (Mapping){"length", {sort(SORT_INT), .word = length}};
    for (uint32_t i = 0; i < length && i < FIRST_PARTS && parts.count < FIRST_PARTS; i++) {
        text_printf(scratch(tracer, 1), "[%" PRIu32 "]", i);
        list_parts(tracer, &parts, e->type->element, &tracer->scratch[1], 0);
    }
    Making make = {block_of(object), .mappings = parts.at, .mapping_count = parts.count};
    recorder_tell(&tracer->recorder, &(Event){EVENT_MAKE, .make = make});
}

void c0_trace_write(Machine *m, const Type *type, Val v) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Value address = tracer->popped.held;
    Mapping mapping = {key_of(address), c0_value(tracer, type, v)};
    recorder_tell(&tracer->recorder, &(Event){EVENT_PUT, .put = {address.block, mapping}});
}

/* As in the paper, a variable stays in η after its scope, until its name is declared again. */
static Mapping bind(Tracer *tracer, const Name *x, Value value) {
    uint32_t *latest = &tracer->latest[x->id];
    if (*latest <= running_call(tracer)->first_variable) {
        LIST_PUSH(HASH_ARENA, &tracer->variables, ((Variable){x, .outer = *latest}));
        *latest = tracer->variables.count;
    }
    tracer->variables.at[*latest - 1].value = value;
    Text *name = scratch(tracer, 0);
    c0_put_name(name, x, false);
    return (Mapping){name->length == x->length ? x->text : kept(tracer, name), value};
}

/* Each state shows η, so its changes need no note. */
void c0_trace_bind(Machine *m, const Name *x, const Type *type, Val v) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Mapping mapping = bind(tracer, x, c0_value(tracer, type, v));
    recorder_tell(&tracer->recorder,
                  &(Event){EVENT_PUT, true, .put = {running_call(tracer)->environment, mapping}});
}

static void tell_scope(Tracer *tracer) {
    Binding binding = {"η", .block = running_call(tracer)->environment};
    recorder_tell(&tracer->recorder, &(Event){EVENT_SCOPE, true, .binding = binding});
}

/* With NULL, it is the empty η around main(). */
void c0_open_environment(Tracer *tracer, const Node *call) {
    uint64_t number = tracer->calls_made++;
    BlockName block = {2 * number + 1, &ENVIRONMENT, "η", .ordinal = number};
    LIST_PUSH(HASH_ARENA, &tracer->calls,
              ((Activation){call, tracer->variables.count, tracer->frames.count, block}));
    recorder_tell(&tracer->recorder, &(Event){EVENT_MAKE, true, .make = {.block = block}});
    tell_scope(tracer);
    for (uint32_t i = 0; call && i < call->count; i++) {
        const Declarator *parameter = &call->function->parameters.at[i];
        Mapping mapping =
            bind(tracer, parameter->name, c0_value(tracer, parameter->type, tracer->eta[i]));
        recorder_tell(&tracer->recorder, &(Event){EVENT_PUT, true, .put = {block, mapping}});
    }
}

void c0_close_environment(Tracer *tracer) {
    Activation ended = tracer->calls.at[--tracer->calls.count];
    while (tracer->variables.count > ended.first_variable) {
        const Variable *gone = &tracer->variables.at[--tracer->variables.count];
        tracer->latest[gone->name->id] = gone->outer;
    }
    tell_scope(tracer);
    recorder_tell(&tracer->recorder, &(Event){EVENT_FREE, true, .freed = ended.environment});
}

void c0_put_environment(const Tracer *tracer, Text *text) {
    uint32_t end = tracer->variables.count;
    uint32_t first = tracer->calls.count ? running_call(tracer)->first_variable : 0;
    if (first == end) {
        text_put(text, "·");
        return;
    }
    text_put(text, end - first > SHOWN_VARIABLES ? "[…, " : "[");
    for (uint32_t i = end - first > SHOWN_VARIABLES ? end - SHOWN_VARIABLES : first; i < end; i++) {
        c0_put_name(text, tracer->variables.at[i].name, false);
        text_put(text, " ↦ ");
        value_describe(text, tracer->variables.at[i].value);
        text_put(text, i + 1 < end ? ", " : "]");
    }
}
