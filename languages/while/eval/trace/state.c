/* He and H, as events. Each environment and each object is a map. */
#include <string.h>

#include "languages/while/eval/integers.h"
#include "languages/while/eval/trace/tracer.h"
#include "support/utf8.h"

enum { LONGEST_CODE = 20 }; /* in characters */

static const Storage ENVIRONMENT = {"environment", "He", HOLDS_MAP, .is_subscript = true};
static const Storage OBJECT = {"object", "H", HOLDS_MAP, .is_heap = true};

static const Sort *sort(SortId id) { return &while_calculus.sorts[id]; }

/* The environments have the odd ids, and the objects the even ones. */
Value while_environment_value(const Environment *environment) {
    uint64_t number = environment->number;
    return (Value){sort(SORT_ENVIRONMENT),
                   .block = {2 * number + 1, &ENVIRONMENT, "ℓ", .ordinal = number}};
}

Value while_object_value(const Object *object) {
    return (Value){sort(SORT_OBJECT),
                   .block = {2 * object->number, &OBJECT, "", .ordinal = object->number}};
}

Value while_objects_value(const Tracer *tracer) {
    return (Value){sort(SORT_HEAP),
                   .block = {0, &ENVIRONMENT, "H", .ordinal = tracer->object_changes}};
}

Value while_environments_value(const Tracer *tracer) {
    return (Value){sort(SORT_HEAP),
                   .block = {0, &ENVIRONMENT, "He", .ordinal = tracer->environments_made - 1}};
}

void while_put_code(Text *text, const Term *code) {
    size_t length = strlen(code->text), end = 0;
    for (int left = LONGEST_CODE; left > 0 && end < length; left--)
        end += utf8_step(code->text + end, length - end);
    text_printf(text, "%.*s%s", (int)end, code->text, end < length ? "…" : "");
}

Value while_value(Tracer *tracer, Text *room, Val v) {
    if (is_small(v)) return (Value){sort(SORT_INTEGER), .word = small_value(v)};
    if (v.cell->kind == CELL_OBJECT) return while_object_value(v.object);
    text_truncate(room, 0);
    if (v.cell->kind == CELL_INTEGER) {
        text_put(room, while_decimal(room->arena, v.big));
        return (Value){sort(SORT_INTEGER), .text = room->chars};
    }
    Value environment = while_environment_value(v.closure->environment);
    const Term *lambda = while_term(tracer, v.closure->lambda, WHOLE);
    text_put(room, "(");
    value_describe(room, environment);
    text_put(room, ", ");
    while_put_code(room, lambda);
    text_put(room, ")");
    return (Value){sort(SORT_CLOSURE), room->chars, .block = environment.block, .code = lambda};
}

static Mapping mapping_of(Tracer *tracer, const Name *name, Val v) {
    return (Mapping){name->text, v.bits ? while_value(tracer, tracer->other.texts, v) : (Value){0}};
}

static BlockName block_of(const Environment *environment) {
    return while_environment_value(environment).block;
}

/* fresh(He) */
static Environment *fresh_location(Tracer *tracer) {
    Environment *environment = tracer->spare;
    if (environment)
        tracer->spare = environment->next_spare;
    else
        environment = ARENA_NEW(tracer->recorder.arena, Environment);
    *environment = (Environment){tracer->environments_made++, .users = 1};
    return environment;
}

/* He[fresh(He) ← He[model][x ← v]] */
static Environment *make_environment(Tracer *tracer, const Environment *model, Mapping mapping) {
    Environment *environment = fresh_location(tracer);
    Making make = {block_of(environment), .model = block_of(model), .mappings = &mapping,
                   .mapping_count = 1};
    recorder_tell(&tracer->recorder, &(Event){EVENT_MAKE, .make = make});
    return environment;
}

static void release(Tracer *tracer, Environment *environment) {
    if (--environment->users > 0) return;
    recorder_tell(&tracer->recorder, &(Event){EVENT_FREE, true, .freed = block_of(environment)});
    environment->next_spare = tracer->spare;
    tracer->spare = environment;
}

static void tell_scope(Tracer *tracer, Scope scope) {
    Binding binding = {scope == IN_GLOBALS ? "ℓe" : "ℓc", block_of(while_scope(tracer, scope)),
                       .is_global = scope == IN_GLOBALS};
    recorder_tell(&tracer->recorder, &(Event){EVENT_SCOPE, true, .binding = binding});
}

void while_start_state(Tracer *tracer) {
    tracer->globals = fresh_location(tracer);
    LIST_PUSH(tracer->recorder.arena, &tracer->locals, fresh_location(tracer));
}

static void tell_empty_scope(Tracer *tracer, Scope scope) {
    Making make = {.block = block_of(while_scope(tracer, scope))};
    recorder_tell(&tracer->recorder, &(Event){EVENT_MAKE, true, .make = make});
    tell_scope(tracer, scope);
}

void while_tell_first_state(Tracer *tracer) {
    tell_empty_scope(tracer, IN_GLOBALS);
    tell_empty_scope(tracer, IN_LOCALS);
}

void while_trace_assign(Machine *m, const Name *x, Val v, Scope scope) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Environment **place =
        scope == IN_GLOBALS ? &tracer->globals : &tracer->locals.at[tracer->locals.count - 1];
    Environment *old = *place;
    *place = make_environment(tracer, old, mapping_of(tracer, x, v));
    recorder_mean(&tracer->recorder, scope == IN_GLOBALS ? "ℓ′e" : "ℓ′c",
                  while_environment_value(*place));
    tell_scope(tracer, scope);
    release(tracer, old);
}

void while_trace_capture(Machine *m, Closure *closure) {
    if (!m->tracer) return;
    closure->environment = while_scope(m->tracer, IN_LOCALS);
    closure->environment->users++;
}

void while_trace_call(Machine *m, const Closure *closure, Val argument) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    recorder_tell(&tracer->recorder, &(Event){EVENT_CALL, .function = closure->lambda->title});
    Environment *fresh = make_environment(tracer, closure->environment,
                                          mapping_of(tracer, closure->lambda->name, argument));
    LIST_PUSH(tracer->recorder.arena, &tracer->locals, fresh);
    recorder_mean(&tracer->recorder, "ℓ′c", while_environment_value(fresh));
    tell_scope(tracer, IN_LOCALS);
}

void while_trace_return(Machine *m) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Environment *ended = tracer->locals.at[--tracer->locals.count];
    recorder_tell(&tracer->recorder, &(Event){EVENT_RETURN, .function = m->call->lambda->title});
    tell_scope(tracer, IN_LOCALS);
    release(tracer, ended);
}

void while_trace_new_object(Machine *m, const Object *object) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    tracer->object_changes++;
    while_trace_location(m, object);
    recorder_tell(&tracer->recorder,
                  &(Event){EVENT_MAKE, .make = {.block = while_object_value(object).block}});
}

void while_trace_field(Machine *m, const Object *object, const Name *f, Val v) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    tracer->object_changes++;
    recorder_mean(&tracer->recorder, "H′", while_objects_value(tracer));
    recorder_tell(&tracer->recorder,
                  &(Event){v.bits ? EVENT_PUT : EVENT_REMOVE,
                           .put = {while_object_value(object).block, mapping_of(tracer, f, v)}});
}

void while_trace_reclaim(Machine *m, Val v) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    if (v.cell->kind == CELL_CLOSURE) release(tracer, v.closure->environment);
    if (v.cell->kind == CELL_OBJECT)
        recorder_tell(&tracer->recorder,
                      &(Event){EVENT_FREE, true, .freed = while_object_value(v.object).block});
}
