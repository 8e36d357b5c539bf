/* Writing instructions, and handing out labels, frame words and literals. */
#include "tools/oracle/pmc/control/compiler.h"

void emit(Compiler *c, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_printf(&c->out, "\t%s\n", arena_vprintf(c->arena, format, arguments));
    va_end(arguments);
}

Label new_label(Compiler *c) { return ++c->last_label; }

void emit_label(Compiler *c, Label label) { text_printf(&c->out, ".L%d:\n", label); }

void emit_push(Compiler *c) {
    emit(c, "push %%rax");
    c->temporaries++;
}

void emit_pop(Compiler *c, const char *destination) {
    emit(c, "pop %s", destination);
    c->temporaries--;
}

int reserve_words(Compiler *c, int words) {
    c->frame_bytes += words * WORD_BYTES;
    return -c->frame_bytes;
}

int local_offset(Compiler *c, const Symbol *symbol) {
    for (uint32_t i = 0; i < c->locals.count; i++)
        if (c->locals.at[i].symbol == symbol) return c->locals.at[i].offset;
    Local local = {symbol, reserve_words(c, 1)};
    LIST_PUSH(c->arena, &c->locals, local);
    return local.offset;
}

uint32_t literal_label(Compiler *c, const Name *bytes) {
    for (uint32_t i = 0; i < c->literals.count; i++)
        if (c->literals.at[i] == bytes) return i;
    LIST_PUSH(c->arena, &c->literals, bytes);
    return c->literals.count - 1;
}
