/* Changes to ρ and μ, as events.
 *
 * What is in μ before the run starts is told of when a value first points to it, so a derivation
 * shows the literals and functions that it uses, and no others. A variable that lives only in its
 * slot gets a cell here, as the rules give it one. */
#include <string.h>

#include "eval/machine/cells.h"
#include "eval/trace/trace.h"
#include "eval/trace/tracer.h"
#include "runtime/library/library.h"
#include "runtime/memory/shadow_map.h"

enum { LONGEST_QUOTE = 24, LONGEST_WRITE = 1 << 16 };

#define IN_MEMORY(kind, holding) .name = (kind), .home = "μ", .holds = (holding)

static const Storage STORAGE[] = {
    [BLOCK_HEAP] = {IN_MEMORY("heap", HOLDS_BYTES), .is_heap = true},
    [BLOCK_LITERAL] = {IN_MEMORY("literal", HOLDS_TEXT)},
    [BLOCK_ARGV] = {IN_MEMORY("argv", HOLDS_BYTES)},
    [BLOCK_LIBRARY] = {IN_MEMORY("library", HOLDS_BYTES)},
    [BLOCK_VARIADIC] = {IN_MEMORY("variadic", HOLDS_BYTES)},
    [BLOCK_LOCAL] = {IN_MEMORY("local", HOLDS_VARIABLE)},
    [BLOCK_GLOBAL] = {IN_MEMORY("global", HOLDS_VARIABLE)},
    [BLOCK_FUNCTION] = {IN_MEMORY("function", HOLDS_NOTHING)},
    [BLOCK_STREAM] = {IN_MEMORY("stream", HOLDS_NOTHING)},
};
static const Storage ARGUMENT = {IN_MEMORY("argv", HOLDS_TEXT)};

static TracedBindings *bindings_of(const Tracer *tracer) {
    return &tracer->bindings.at[tracer->recorder.thread];
}

static Memory *memory_of(const Tracer *tracer) { return &tracer->machine->runtime.memory; }

static const char *function_name(const Tracer *tracer, uint32_t handle) {
    const Symbols *defined = &tracer->machine->program->functions;
    if (handle < defined->count) return defined->at[handle]->name->text;
    return library_prelude()->functions[handle - defined->count].name;
}

const TracedTerm *tracer_application(Tracer *tracer, Word function) {
    Location at = memory_locate(memory_of(tracer), function);
    if (!at.block || at.offset != 0 || at.block->kind != BLOCK_FUNCTION)
        return terms_application(&tracer->terms, "?", NULL);
    const Symbols *defined = &tracer->machine->program->functions;
    uint32_t handle = at.block->handle;
    return terms_application(&tracer->terms, function_name(tracer, handle),
                             handle < defined->count ? defined->at[handle] : NULL);
}

static const char *cell_label(Tracer *tracer, const Symbol *variable) {
    const char **label = &tracer->cell_labels[variable->site];
    if (!*label || variable->site == SITE_NONE)
        *label = arena_printf(tracer->arena, "&%s", variable->name->text);
    return *label;
}

static const char *quote(Tracer *tracer, const Block *literal) {
    Text text = text_new(tracer->arena);
    size_t length = literal->size - 1;
    text_put_quoted(&text, (const char *)literal->bytes,
                    length < LONGEST_QUOTE ? length : LONGEST_QUOTE);
    if (length > LONGEST_QUOTE) text_put(&text, "…");
    return text.chars;
}

/* For a block that is no variable's. Of argv, the strings are made first, and then the array. */
static BlockName name_block(Tracer *tracer, const Block *block) {
    static const char *const STREAMS[STANDARD_STREAM_COUNT] = {"stdin", "stdout", "stderr"};
    const Storage *storage = &STORAGE[block->kind];
    BlockName name = {++tracer->latest_block_id, storage, .label = storage->name};
    if (block->kind == BLOCK_ARGV) {
        uint32_t index = tracer->ordinals[BLOCK_ARGV]++;
        if (!tracer->machine->runtime.options->argv[index]) return name;
        name.storage = &ARGUMENT;
        name.label = arena_printf(tracer->arena, "argv[%u]", index);
    } else if (block->kind == BLOCK_LITERAL) {
        name.label = quote(tracer, block);
    } else if (block->kind == BLOCK_FUNCTION) {
        name.label = function_name(tracer, block->handle);
    } else if (block->kind == BLOCK_STREAM && block->made_at == SITE_NONE) {
        name.label = STREAMS[block->handle % STANDARD_STREAM_COUNT];
    } else {
        name.ordinal = ++tracer->ordinals[block->kind];
    }
    return name;
}

static void tell_word(Tracer *tracer, BlockName block, size_t offset, Outcome word, bool is_setup) {
    uint8_t undefined[WORD_BYTES];
    for (size_t k = 0; k < WORD_BYTES; k++) undefined[k] = word.shadow >> k & 1;
    Writing write = {block,
                     offset,
                     WORD_BYTES,
                     (const uint8_t *)&word.v,
                     word.shadow ? undefined : NULL,
                     tracer_value(tracer, word)};
    tracer_tell(tracer, &(Event){EVENT_WRITE, is_setup, .write = write});
}

static void tell_piece(Tracer *tracer, uint32_t index, size_t offset, size_t size, bool is_setup) {
    const Memory *memory = memory_of(tracer);
    const uint8_t *bytes = memory->blocks[index].bytes;
    const Shadow *shadows = memory->strict ? memory->shadows[index] : NULL;
    BlockName name = tracer->blocks.at[index].name;
    if (size == WORD_BYTES) {
        Outcome word = {.shadow = shadows ? shadow_map_load(shadows, offset) : DEFINED};
        memcpy(&word.v, bytes + offset, WORD_BYTES);
        tell_word(tracer, name, offset, word, is_setup);
        return;
    }
    uint8_t undefined[LONGEST_WRITE];
    Writing write = {name, offset, size, .bytes = bytes + offset};
    if (shadows && shadow_map_defined_run(shadows, offset, size) < size) {
        for (size_t i = 0; i < size; i++) undefined[i] = shadow_map_byte(shadows, offset + i) != 0;
        write.undefined = undefined;
    }
    tracer_tell(tracer, &(Event){EVENT_WRITE, is_setup, .write = write});
}

/* A long write is told in pieces, so that no event is large. */
static void tell_bytes(Tracer *tracer, uint32_t index, size_t offset, size_t size, bool is_setup) {
    for (size_t end = offset + size; offset < end; offset += LONGEST_WRITE)
        tell_piece(tracer, index, offset,
                   end - offset < LONGEST_WRITE ? end - offset : LONGEST_WRITE, is_setup);
}

static void tell_freed(Tracer *tracer, BlockName block) {
    tracer_tell(tracer, &(Event){EVENT_FREE, .freed = block});
}

static void block_freed(void *context, uint32_t index) {
    Tracer *tracer = context;
    TracedBlock *traced = &tracer->blocks.at[index];
    if (traced->is_told_live) tell_freed(tracer, traced->name);
    traced->is_told_live = false;
}

static void tell_made(Tracer *tracer, uint32_t index, BlockName name, bool is_setup) {
    const Memory *memory = memory_of(tracer);
    const Block *block = &memory->blocks[index];
    block_freed(tracer, index);
    tracer->blocks.at[index] = (TracedBlock){name, true};
    bool is_undefined = memory->strict && block->kind < BLOCK_LOCAL && block->size > 0 &&
                        shadow_map_byte(memory->shadows[index], 0);
    Making make = {name, block->size, is_undefined, .address = memory_address(memory, index)};
    memory_reach(memory, index, &make.first, &make.last);
    tracer_tell(tracer, &(Event){EVENT_MAKE, is_setup, .make = make});
}

static void block_written(void *context, uint32_t index, size_t offset, size_t size) {
    Tracer *tracer = context;
    if (tracer->blocks.at[index].is_told_live)
        tell_bytes(tracer, index, offset, size, !tracer->machine->now.activation);
}

static void block_made(void *context, uint32_t index) {
    Tracer *tracer = context;
    const Block *block = &memory_of(tracer)->blocks[index];
    if (index == tracer->blocks.count) LIST_PUSH(tracer->arena, &tracer->blocks, (TracedBlock){0});
    tracer->blocks.at[index] = (TracedBlock){0};
    if (!tracer_innermost(tracer) || block->kind == BLOCK_LOCAL) return;
    tell_made(tracer, index, name_block(tracer, block), block->kind == BLOCK_ARGV);
}

/* The block keeps its label, and is told of as a new one. */
static void block_resized(void *context, uint32_t index) {
    Tracer *tracer = context;
    const Block *block = &memory_of(tracer)->blocks[index];
    BlockName name = tracer->blocks.at[index].name;
    name.id = ++tracer->latest_block_id;
    tell_made(tracer, index, name, false);
    size_t size = block->size;
    while (size > 0 && block->bytes[size - 1] == 0) size--;
    tell_bytes(tracer, index, 0, size, true);
}

void tracer_watch_memory(Tracer *tracer) {
    const Program *program = tracer->machine->program;
    tracer->global_cells = ARENA_ARRAY(tracer->arena, BlockName, program->global_slots);
    tracer->cell_labels = ARENA_ARRAY(tracer->arena, const char *, program->sites.count);
    tracer->memory_observer =
        (MemoryObserver){tracer, block_made, block_written, block_freed, block_resized};
    memory_of(tracer)->observer = &tracer->memory_observer;
}

Value tracer_value(Tracer *tracer, Outcome word) {
    Value plain = {.word = word.v, .undefined = (uint8_t)shadow_bytes(word.shadow)};
    Location at = memory_locate(memory_of(tracer), word.v);
    if (!at.block || word.shadow) return plain;
    if (!tracer->blocks.at[at.index].name.id) {
        BlockKind kind = at.block->kind;
        if (at.block->is_freed || kind == BLOCK_LOCAL || kind == BLOCK_GLOBAL) return plain;
        tell_made(tracer, at.index, name_block(tracer, at.block), true);
        tell_bytes(tracer, at.index, 0, at.block->size, true);
    }
    return (Value){.word = word.v, .block = tracer->blocks.at[at.index].name, .offset = at.offset};
}

static Outcome content_of(const Machine *m, const Symbol *variable) {
    bool is_local = variable->kind == SYMBOL_LOCAL;
    const Shadow *shadows = is_local ? m->now.frame_shadows : m->global_shadows;
    return (Outcome){(is_local ? m->now.frame : m->globals)[variable->slot], FLAG_NIL,
                     m->runtime.memory.strict ? shadows[variable->slot] : DEFINED};
}

static BlockName make_cell(Tracer *tracer, const Symbol *variable) {
    const Machine *m = tracer->machine;
    bool is_global = variable->kind == SYMBOL_GLOBAL;
    BlockName cell = {++tracer->latest_block_id, &STORAGE[is_global ? BLOCK_GLOBAL : BLOCK_LOCAL],
                      .label = cell_label(tracer, variable)};
    if (variable->has_address) {
        Word address = cell_address(is_global ? m->globals : m->now.frame, variable);
        tell_made(tracer, memory_locate(memory_of(tracer), address).index, cell, is_global);
    } else {
        Making make = {cell, .size = WORD_BYTES};
        tracer_tell(tracer, &(Event){EVENT_MAKE, is_global, .make = make});
    }
    return cell;
}

static void bind_global(Tracer *tracer, const Symbol *symbol) {
    const Machine *m = tracer->machine;
    BlockName cell;
    if (symbol->kind == SYMBOL_GLOBAL) {
        cell = tracer->global_cells[symbol->slot] = make_cell(tracer, symbol);
        if (!symbol->declaration) tell_word(tracer, cell, 0, content_of(m, symbol), true);
    } else {
        Word address = symbol->kind == SYMBOL_FUNCTION ? m->functions[symbol->index].address
                                                       : m->library_addresses[symbol->index];
        cell = tracer_value(tracer, value(address)).block;
    }
    tracer_tell(tracer,
                &(Event){EVENT_BIND, true,
                         .binding = {symbol->name->text, cell, true, !symbol->declaration}});
}

void tracer_bind_globals(Tracer *tracer) {
    const Program *program = tracer->machine->program;
    for (uint32_t i = 0; i < tracer->terms.predefined.count; i++)
        bind_global(tracer, tracer->terms.predefined.at[i]);
    for (uint32_t i = 0; i < program->root->items.count && !program_is_bare_snippet(program); i++)
        bind_global(tracer, program->root->items.at[i]->symbol);
}

BlockName tracer_cell(const Tracer *tracer, const Symbol *variable) {
    if (variable->kind == SYMBOL_GLOBAL) return tracer->global_cells[variable->slot];
    const TracedBindings *bindings = bindings_of(tracer);
    const TracedBinding *binding = &bindings->at[bindings->count - 1];
    while (binding->symbol != variable) binding--;
    return binding->cell;
}

void trace_write_variable(Machine *m, const Symbol *variable) {
    if (m->tracer)
        tell_word(m->tracer, tracer_cell(m->tracer, variable), 0, content_of(m, variable), false);
}

static void bind_variable(Machine *m, const Symbol *variable) {
    Tracer *tracer = m->tracer;
    if (variable->kind == SYMBOL_LOCAL) {
        TracedBinding binding = {variable, make_cell(tracer, variable)};
        LIST_PUSH(tracer->arena, bindings_of(tracer), binding);
        tracer_tell(tracer,
                    &(Event){EVENT_BIND, .binding = {variable->name->text, .block = binding.cell}});
    }
    trace_write_variable(m, variable);
}

void trace_bind(Machine *m, const Symbol *variable) {
    if (!m->tracer) return;
    bind_variable(m, variable);
    recorder_mean(&m->tracer->recorder, "x", (Value){.text = variable->name->text});
    trace_mean_cell(m, "a", variable);
}

uint32_t trace_scope_mark(const Machine *m) {
    return m->tracer ? bindings_of(m->tracer)->count : 0;
}

/* A cell that has an address is freed when its block is. */
void trace_unbind(Machine *m, uint32_t mark) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    TracedBindings *bindings = bindings_of(tracer);
    while (bindings->count > mark) {
        TracedBinding binding = bindings->at[--bindings->count];
        const char *name = binding.symbol->name->text;
        if (binding.symbol->kind == SYMBOL_FUNCTION) {
            tracer_tell(tracer, &(Event){EVENT_RETURN, .function = name});
            continue;
        }
        tracer_tell(tracer, &(Event){EVENT_UNBIND, .binding = {name, .block = binding.cell}});
        if (!binding.symbol->has_address) tell_freed(tracer, binding.cell);
    }
}

/* A snippet runs as a function, but that is not the user's doing. */
static bool shows_call(const Tracer *tracer) { return tracer && tracer_innermost(tracer); }

void trace_call(Machine *m) {
    Tracer *tracer = m->tracer;
    if (!shows_call(tracer)) return;
    const Symbol *function = m->now.activation->function->symbol;
    LIST_PUSH(tracer->arena, bindings_of(tracer), (TracedBinding){.symbol = function});
    tracer_tell(tracer, &(Event){EVENT_CALL, .function = function->name->text});
    const Nodes *parameters = &function->declaration->items;
    for (uint32_t i = 0; i < parameters->count; i++) bind_variable(m, parameters->at[i]->symbol);
    tracer_mean_parameters(tracer, parameters);
}

void trace_return(Machine *m) {
    if (!shows_call(m->tracer)) return;
    uint32_t parameters = m->now.activation->function->parameter_count;
    trace_unbind(m, trace_scope_mark(m) - parameters - 1);
}
