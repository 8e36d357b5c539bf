#include "eval/machine/machine.h"

#include <string.h>

#include "eval/machine/cells.h"
#include "runtime/ending.h"
#include "runtime/library/library.h"
#include "runtime/memory/access.h"

static Word made(Machine *m, Word address) {
    if (!address) ending_out_of_memory(&m->runtime);
    return address;
}

static Word store_bytes(Machine *m, BlockKind kind, const void *bytes, size_t size, SiteId site) {
    Memory *memory = &m->runtime.memory;
    Word address = made(m, memory_allocate(memory, kind, size, site, DEFINED));
    Location at = memory_locate(memory, address);
    memcpy(at.block->bytes, bytes, size);
    if (memory->observer) memory->observer->wrote(memory->observer->context, at.index, 0, size);
    return address;
}

/* A function's handle is its index in the program; the library's come after those. */
static void place_functions(Machine *m) {
    Memory *memory = &m->runtime.memory;
    uint32_t handle = 0;
    for (; handle < m->program->functions.count; handle++) {
        Function *function = &m->functions[handle];
        function->address =
            made(m, memory_make_handle(memory, BLOCK_FUNCTION, handle, function->symbol->site));
    }
    for (size_t i = 0; i < library_prelude()->function_count; i++)
        m->library_addresses[i] =
            made(m, memory_make_handle(memory, BLOCK_FUNCTION, handle++, SITE_NONE));
}

/* Equal literals share an address. C-- leaves that open, so its other layouts keep them apart. */
static void place_literals(Machine *m) {
    const Program *program = m->program;
    bool are_shared = !dialect_is_cmm(program->dialect) || m->runtime.options->layout == 0;
    Word *by_name = ARENA_ARRAY(m->runtime.arena, Word, program->base.names.by_id.count);
    for (uint32_t i = 0; i < program->strings.count; i++) {
        const Node *string = program->strings.at[i];
        const Name *bytes = string->name;
        if (!are_shared || !by_name[bytes->id])
            by_name[bytes->id] =
                store_bytes(m, BLOCK_LITERAL, bytes->text, bytes->length + 1, string->site);
        m->literals[string->site] = by_name[bytes->id];
    }
}

void machine_start(Machine *m) {
    place_functions(m);
    place_literals(m);
    cells_open_globals(m);
}

Word machine_make_argv(Machine *m, Word *argc) {
    const char *const *argv = m->runtime.options->argv;
    size_t count = 0;
    while (argv[count]) count++;
    Word *addresses = ARENA_ARRAY(m->runtime.arena, Word, count + 1);
    for (size_t i = 0; i < count; i++)
        addresses[i] = store_bytes(m, BLOCK_ARGV, argv[i], strlen(argv[i]) + 1, SITE_NONE);
    *argc = (Word)count;
    return store_bytes(m, BLOCK_ARGV, addresses, (count + 1) * sizeof *addresses, SITE_NONE);
}

Outcome machine_poll(Machine *m, Rule rule, const Node *node, Outcome in) {
    machine_attempt(m, rule, node);
    if (m->steps_left == 0)
        ending_budget(&m->runtime, "%s",
                      budget_refuse_step(m->runtime.arena, m->runtime.options->max_steps));
    uint64_t refill = m->steps_left < STEPS_PER_POLL ? m->steps_left : STEPS_PER_POLL;
    m->steps_left -= refill;
    m->fuel = (int64_t)refill - 1;
    Outcome interruption = runtime_poll(&m->runtime);
    return raised(interruption) ? interruption : in;
}
