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

static const char *const STORAGE[] = {
    [BLOCK_HEAP] = "heap",       [BLOCK_LITERAL] = "literal",   [BLOCK_ARGV] = "argv",
    [BLOCK_LIBRARY] = "library", [BLOCK_VARIADIC] = "variadic", [BLOCK_LOCAL] = "local",
    [BLOCK_GLOBAL] = "global",   [BLOCK_FUNCTION] = "function", [BLOCK_STREAM] = "stream",
};

static Memory *memory_of(const Tracer *tracer) { return &tracer->machine->runtime.memory; }

static const char *function_name(const Tracer *tracer, uint32_t handle) {
    const Symbols *defined = &tracer->machine->program->functions;
    if (handle < defined->count) return defined->at[handle]->name->text;
    return library_prelude()->functions[handle - defined->count].name;
}

const Subject *tracer_application(Tracer *tracer, Word function) {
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

/* The strings are made first, in order, and then the array. */
static const char *argv_label(Tracer *tracer) {
    uint32_t index = tracer->ordinals[BLOCK_ARGV]++;
    if (!tracer->machine->runtime.options->argv[index]) return "argv";
    return arena_printf(tracer->arena, "argv[%u]", index);
}

/* For a block that is no variable's. */
static BlockName name_block(Tracer *tracer, const Block *block) {
    static const char *const STREAMS[STANDARD_STREAM_COUNT] = {"stdin", "stdout", "stderr"};
    uint64_t id = ++tracer->latest_block_id;
    if (block->kind == BLOCK_ARGV) return (BlockName){id, argv_label(tracer), 0};
    if (block->kind == BLOCK_LITERAL) return (BlockName){id, quote(tracer, block), 0};
    if (block->kind == BLOCK_FUNCTION)
        return (BlockName){id, function_name(tracer, block->handle), 0};
    if (block->kind == BLOCK_STREAM && block->made_at == SITE_NONE)
        return (BlockName){id, STREAMS[block->handle % STANDARD_STREAM_COUNT], 0};
    return (BlockName){id, STORAGE[block->kind], ++tracer->ordinals[block->kind]};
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
    Making make = {name, STORAGE[block->kind], memory_address(memory, index), block->size,
                   is_undefined};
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
    if (tracer_thread(tracer)->open.count == 0 || block->kind == BLOCK_LOCAL) return;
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
    Value plain = {word.v, .undefined = (uint8_t)shadow_bytes(word.shadow)};
    Location at = memory_locate(memory_of(tracer), word.v);
    if (!at.block || word.shadow) return plain;
    if (!tracer->blocks.at[at.index].name.id) {
        BlockKind kind = at.block->kind;
        if (at.block->is_freed || kind == BLOCK_LOCAL || kind == BLOCK_GLOBAL) return plain;
        tell_made(tracer, at.index, name_block(tracer, at.block), true);
        tell_bytes(tracer, at.index, 0, at.block->size, true);
    }
    return (Value){word.v, tracer->blocks.at[at.index].name, at.offset, 0};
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
    BlockName cell = {++tracer->latest_block_id, cell_label(tracer, variable), 0};
    if (variable->has_address) {
        Word address = cell_address(is_global ? m->globals : m->now.frame, variable);
        tell_made(tracer, memory_locate(memory_of(tracer), address).index, cell, is_global);
    } else {
        Making make = {cell, STORAGE[is_global ? BLOCK_GLOBAL : BLOCK_LOCAL], .size = WORD_BYTES};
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

void trace_write_variable(Machine *m, const Symbol *variable) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    BlockName cell;
    if (variable->kind == SYMBOL_GLOBAL) {
        cell = tracer->global_cells[variable->slot];
    } else {
        const ThreadTrace *thread = tracer_thread(tracer);
        const Binding *binding = &thread->bindings.at[thread->bindings.count - 1];
        while (binding->symbol != variable) binding--;
        cell = binding->cell;
    }
    tell_word(tracer, cell, 0, content_of(m, variable), false);
}

void trace_bind(Machine *m, const Symbol *variable) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    if (variable->kind == SYMBOL_LOCAL) {
        Binding binding = {variable, make_cell(tracer, variable)};
        LIST_PUSH(tracer->arena, &tracer_thread(tracer)->bindings, binding);
        tracer_tell(tracer, &(Event){EVENT_BIND, .binding = {.name = variable->name->text,
                                                             .cell = binding.cell}});
    }
    trace_write_variable(m, variable);
}

uint32_t trace_scope_mark(const Machine *m) {
    return m->tracer ? tracer_thread(m->tracer)->bindings.count : 0;
}

/* A cell that has an address is freed when its block is. */
void trace_unbind(Machine *m, uint32_t mark) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    ThreadTrace *thread = tracer_thread(tracer);
    while (thread->bindings.count > mark) {
        Binding binding = thread->bindings.at[--thread->bindings.count];
        const char *name = binding.symbol->name->text;
        if (binding.symbol->kind == SYMBOL_FUNCTION) {
            tracer_tell(tracer, &(Event){EVENT_RETURN, .function = name});
            continue;
        }
        tracer_tell(tracer,
                    &(Event){EVENT_UNBIND, .binding = {.name = name, .cell = binding.cell}});
        if (!binding.symbol->has_address) tell_freed(tracer, binding.cell);
    }
}

/* A snippet runs as a function, but that is not the user's doing. */
static bool shows_call(const Tracer *tracer) { return tracer && tracer_thread(tracer)->open.count; }

void trace_call(Machine *m) {
    Tracer *tracer = m->tracer;
    if (!shows_call(tracer)) return;
    const Symbol *function = m->now.activation->function->symbol;
    LIST_PUSH(tracer->arena, &tracer_thread(tracer)->bindings, (Binding){.symbol = function});
    tracer_tell(tracer, &(Event){EVENT_CALL, .function = function->name->text});
    const Nodes *parameters = &function->declaration->items;
    for (uint32_t i = 0; i < parameters->count; i++) trace_bind(m, parameters->at[i]->symbol);
}

void trace_return(Machine *m) {
    if (!shows_call(m->tracer)) return;
    uint32_t parameters = m->now.activation->function->parameter_count;
    trace_unbind(m, trace_scope_mark(m) - parameters - 1);
}
