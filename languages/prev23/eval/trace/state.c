/* M and addr, as events. Each block says what type it has, so that it is drawn by that. */
#include "languages/prev23/eval/trace/tracer.h"

static const Storage GLOBAL = {"global", "M", .holds = HOLDS_VARIABLE};
static const Storage LOCAL = {"local", "M", .holds = HOLDS_VARIABLE};
static const Storage HEAP = {"heap", "M", HOLDS_BYTES, .is_heap = true};
static const Storage LITERAL = {"literal", "M", .holds = HOLDS_BYTES};
static const Storage MEMORY = {"memory", "M", HOLDS_NOTHING, .is_subscript = true};

Value prev23_memory_value(const Tracer *tracer) {
    return (Value){sort(SORT_MEMORY), .block = {0, &MEMORY, "M", .ordinal = tracer->changes}};
}

static BlockTypeKind reading_of(TypeKind kind) {
    static const BlockTypeKind KINDS[] = {
        [TYPE_CHAR] = TYPED_CHARACTER, [TYPE_BOOL] = TYPED_BOOLEAN,  [TYPE_POINTER] = TYPED_POINTER,
        [TYPE_ARRAY] = TYPED_ARRAY,    [TYPE_RECORD] = TYPED_RECORD,
    };
    return KINDS[kind];
}

Value prev23_value(const Machine *m, const Type *type, Word n) {
    TypeKind kind = type ? kind_of(type) : TYPE_POINTER;
    if (kind == TYPE_VOID) return (Value){.sort = sort(SORT_UNDEF)};
    if (kind == TYPE_BOOL && (n == 0 || n == 1))
        return (Value){sort(n ? SORT_TRUE : SORT_FALSE), .word = n};
    Location place = memory_locate(&m->memory, n);
    if (place.block)
        return (Value){
            .word = n, .block = m->tracer->blocks.at[place.index], .offset = place.offset};
    return (Value){.word = n, .text = block_type_read(reading_of(kind), n, m->tracer->texts)};
}

static const BlockType *block_type(Tracer *tracer, const Type *given) {
    Arena *arena = tracer->recorder.arena;
    const BlockType **known = given->id ? &tracer->types[given->id] : &tracer->scalars[given->kind];
    if (*known) return *known;
    const Type *type = actual(given);
    Text name = text_new(arena);
    prev23_put_type(&name, given);
    BlockType made = {reading_of(type->kind), name.chars, (uint64_t)type->size,
                      .count = (uint64_t)type->length};
    if (type->kind == TYPE_ARRAY) made.element = block_type(tracer, type->element);
    if (type->kind == TYPE_RECORD) {
        Member *members = ARENA_ARRAY(arena, Member, made.count);
        for (uint64_t i = 0; i < made.count; i++) {
            const Node *x = type->phrase->items.at[i];
            members[i] =
                (Member){x->name->text, (uint64_t)x->constant, block_type(tracer, x->type)};
        }
        made.members = members;
    }
    return *known = recorder_add_type(&tracer->recorder, made);
}

static BlockName name_string(Tracer *tracer, const Node *string) {
    uint64_t count = string->name->length + 1;
    Type chars = {TYPE_ARRAY, .length = (Word)count, .element = atom(TYPE_CHAR)};
    Text name = text_new(tracer->recorder.arena);
    prev23_put_type(&name, &chars);
    BlockType type = {TYPED_ARRAY, name.chars, count * WORD_BYTES, count,
                      .element = block_type(tracer, chars.element)};
    return (BlockName){0, &LITERAL, tracer->terms[string->id]->text,
                       .type = recorder_add_type(&tracer->recorder, type)};
}

static BlockName name_block(Machine *m, const Node *maker) {
    Tracer *tracer = m->tracer;
    if (maker->kind == NODE_STRING) return name_string(tracer, maker);
    if (maker->kind == NODE_NEW)
        return (BlockName){0, &HEAP, "heap", ++tracer->heap_blocks_made,
                           block_type(tracer, maker->operand->type)};
    const char **label = &tracer->labels[maker->id];
    if (!*label) *label = arena_printf(tracer->recorder.arena, "&%s", maker->name->text);
    const TracedNode *open = recorder_innermost(&tracer->recorder);
    return (BlockName){0, open->node->kind == NODE_PROGRAM ? &GLOBAL : &LOCAL, *label,
                       .type = block_type(tracer, maker->type)};
}

static void tell_binding(Tracer *tracer, EventKind kind, BlockName block, bool is_setup) {
    Binding binding = {block.label + 1, block, .is_global = block.storage == &GLOBAL};
    recorder_tell(&tracer->recorder, &(Event){kind, is_setup, .binding = binding});
}

void prev23_trace_make(Machine *m, const Node *maker, Word a) {
    Tracer *tracer = m->tracer;
    Location place = memory_locate(&m->memory, a);
    bool is_string = maker->kind == NODE_STRING; /* which the rules take to be there already */
    Making make = {name_block(m, maker), place.block->size, m->memory.strict && !is_string,
                   .address = a};
    make.block.id = ++tracer->blocks_made;
    memory_reach(&m->memory, place.index, &make.first, &make.last);
    if (place.index == tracer->blocks.count)
        LIST_PUSH(tracer->recorder.arena, &tracer->blocks, make.block);
    tracer->blocks.at[place.index] = make.block;
    tracer->changes += !is_string;
    recorder_tell(&tracer->recorder, &(Event){EVENT_MAKE, is_string, .make = make});
    if (maker->kind == NODE_VAR) tell_binding(tracer, EVENT_BIND, make.block, false);
}

void prev23_trace_write(Machine *m, Location place, Word n, bool is_setup) {
    Tracer *tracer = m->tracer;
    const TracedNode *open = recorder_innermost(&tracer->recorder);
    if (open->node->kind == NODE_ASSIGN)
        prev23_trace_in_domain(m, memory_address(&m->memory, place.index) + place.offset);
    Writing write = {tracer->blocks.at[place.index], (size_t)place.offset, WORD_BYTES,
                     (const uint8_t *)&n, .word = prev23_value(m, atom(TYPE_INT), n)};
    tracer->changes += !is_setup;
    recorder_tell(&tracer->recorder, &(Event){EVENT_WRITE, is_setup, .write = write});
}

void prev23_trace_free(Machine *m, Word a) {
    Tracer *tracer = m->tracer;
    BlockName block = tracer->blocks.at[memory_locate(&m->memory, a).index];
    if (block.storage == &LOCAL) tell_binding(tracer, EVENT_UNBIND, block, false);
    tracer->changes++;
    recorder_tell(&tracer->recorder, &(Event){EVENT_FREE, .freed = block});
}

static BlockName borrowed_block(const Machine *m, const Node *x) {
    return m->tracer->blocks.at[memory_locate(&m->memory, m->display[x->level][x->slot]).index];
}

/* A call starts from the globals, and from the variables that it uses of the calls around it. */
void prev23_trace_call(Machine *m, const Node *function) {
    if (!m->tracer) return;
    recorder_tell(&m->tracer->recorder, &(Event){EVENT_CALL, .function = function->name->text});
    for (uint32_t i = 0; i < function->borrowed.count; i++)
        tell_binding(m->tracer, EVENT_BIND, borrowed_block(m, function->borrowed.at[i]), true);
}

void prev23_trace_return(Machine *m, const Node *function) {
    if (!m->tracer) return;
    for (uint32_t i = function->borrowed.count; i > 0; i--)
        tell_binding(m->tracer, EVENT_UNBIND, borrowed_block(m, function->borrowed.at[i - 1]),
                     true);
    recorder_tell(&m->tracer->recorder, &(Event){EVENT_RETURN, .function = function->name->text});
}

bool prev23_trace_output(Machine *m, char byte) {
    recorder_print(&m->tracer->recorder, 1, &byte, 1);
    return m->options->observer->keeps_output;
}
