#include "eval/machine/cells.h"

#include "runtime/ending.h"
#include "runtime/memory/access.h"

_Static_assert((CELL_ADDRESS_SLOT - 1) * WORD_BYTES == MEMORY_SLACK, "a cell holds its own slack");

/* va_arg can read so many missing arguments, as a function that forwards its own to printf does. */
enum { SPARE_ARGUMENTS = 16 };

static void open_window(Machine *m, BlockKind kind, const Symbol *variable, Word *slots,
                        Shadow *shadows) {
    Shadow *shadow = m->runtime.memory.strict ? &shadows[variable->slot] : NULL;
    Word address = memory_open_window(&m->runtime.memory, kind, &slots[variable->slot], shadow,
                                      variable->site);
    if (!address) ending_out_of_memory(&m->runtime);
    slots[variable->slot + CELL_ADDRESS_SLOT] = address;
}

void cells_open_globals(Machine *m) {
    for (uint32_t i = 0; i < m->program->globals.count; i++) {
        const Symbol *global = m->program->globals.at[i];
        if (global->has_address)
            open_window(m, BLOCK_GLOBAL, global, m->globals, m->global_shadows);
    }
}

void cells_open(Machine *m, const Symbol *local) {
    if (!cell_address(m->now.frame, local))
        open_window(m, BLOCK_LOCAL, local, m->now.frame, m->now.frame_shadows);
}

void cells_close(Machine *m, const Symbols *locals) {
    for (uint32_t i = 0; i < locals->count; i++) {
        Word *address = &m->now.frame[locals->at[i]->slot + CELL_ADDRESS_SLOT];
        if (*address) memory_release(&m->runtime.memory, *address, SITE_NONE);
        *address = 0;
    }
}

static Outcome get_slot(const Machine *m, uint32_t slot) {
    return (Outcome){m->now.frame[slot], FLAG_NIL,
                     m->now.frame_shadows ? m->now.frame_shadows[slot] : DEFINED};
}

static void set_slot(Machine *m, uint32_t slot, Outcome word) {
    m->now.frame[slot] = word.v;
    if (m->now.frame_shadows) m->now.frame_shadows[slot] = word.shadow;
}

static SiteId call_site(const Machine *m) {
    const Activation *activation = m->now.activation;
    bool is_a_call = activation->call && activation->call->kind == NODE_CALL;
    return is_a_call ? activation->call->site : activation->function->symbol->site;
}

static Shadow missing_argument(const Machine *m) {
    return shadow_undefined(CAUSE_MISSING_ARGUMENT, call_site(m));
}

static void gather_extra_arguments(Machine *m, uint32_t count) {
    uint32_t first = cells_variadic_slot(m);
    size_t extra = count > first ? count - first : 0;
    machine_attempt(m, RULE_CALL, m->now.activation->call);
    m->runtime.site = call_site(m);
    Word block = access_allocate(&m->runtime, BLOCK_VARIADIC,
                                 (extra + SPARE_ARGUMENTS) * WORD_BYTES, missing_argument(m));
    if (!block) ending_out_of_memory(&m->runtime);
    for (uint32_t i = 0; i < extra; i++)
        access_store(&m->runtime, block + (Word)i * WORD_BYTES, get_slot(m, first + i));
    set_slot(m, first, value(block));
}

void cells_enter_function(Machine *m, uint32_t count) {
    const Function *function = m->now.activation->function;
    const Node *definition = function->symbol->declaration;
    for (uint32_t i = count; i < function->parameter_count; i++)
        set_slot(m, i, (Outcome){0, FLAG_NIL, missing_argument(m)});
    if (definition->is_variadic) gather_extra_arguments(m, count);

    const Symbols *cells = &function->symbol->cells;
    for (uint32_t i = 0; i < cells->count; i++)
        m->now.frame[cells->at[i]->slot + CELL_ADDRESS_SLOT] = 0;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Symbol *parameter = definition->items.at[i]->symbol;
        if (!parameter->has_address) continue;
        set_slot(m, parameter->slot, get_slot(m, i));
        cells_open(m, parameter);
    }
}

void cells_leave_function(Machine *m) {
    const Symbol *function = m->now.activation->function->symbol;
    cells_close(m, &function->cells);
    if (function->declaration->is_variadic)
        memory_release(&m->runtime.memory, m->now.frame[cells_variadic_slot(m)], SITE_NONE);
}

void cells_abandon(Machine *m) {
    for (; m->now.activation; m->now.activation = m->now.activation->caller) {
        cells_leave_function(m);
        m->now.frame = m->now.activation->caller_frame;
    }
}
