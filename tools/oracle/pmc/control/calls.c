/* Calls and functions, by the System V convention, so that the library can call back. */
#include "tools/oracle/pmc/control/compiler.h"

static const char *const registers[] = {"%rdi", "%rsi", "%rdx", "%rcx", "%r8", "%r9"};

/* An exception may leave a library function that has changed these, and a return may leave a try.
 */
static const char *const preserved[] = {"%rbx", "%r12", "%r13",
                                        "%r14", "%r15", "%fs:pmc.handler@tpoff"};

/* The prologue puts the arguments that came in registers just below those on the stack. */
static int argument_offset(uint32_t position) { return (2 + (int)position) * WORD_BYTES; }

/* Leaves room on the stack for `words` arguments, with the given ones in it and the others 0. */
static void push_arguments(Compiler *c, Nodes arguments, int words) {
    int count = (int)arguments.count;
    for (int i = 0; i < words; i++) emit(c, "pushq $0");
    c->temporaries += words;
    for (int i = count; i-- > 0;) {
        compile_expression(c, arguments.at[i]);
        emit(c, "mov %%rax, %d(%%rsp)", i * WORD_BYTES);
    }
}

/* Enough for the registers and for every argument, and such that the stack is aligned after. */
static int argument_words(const Compiler *c, const Node *call) {
    int words =
        call->items.count > REGISTER_ARGUMENTS ? (int)call->items.count : REGISTER_ARGUMENTS;
    return words + (words + c->temporaries) % 2;
}

void compile_call(Compiler *c, const Node *call) {
    const Symbol *callee = call->symbol;
    int words = argument_words(c, call), saved = reserve_words(c, 1);
    const char *depth = c->temporaries % 2 ? "odd" : "even";
    push_arguments(c, call->items, words);
    if (callee->kind == SYMBOL_UNKNOWN) emit(c, ".weak %s", callee->name->text);
    compile_value_of(c, callee);
    emit(c, "mov %%rax, %d(%%rbp)", saved);

    for (int i = 0; i < REGISTER_ARGUMENTS; i++) emit_pop(c, registers[i]);
    emit(c, "mov %d(%%rbp), %%r11; xor %%eax, %%eax", saved);
    emit(c, "call *%%r11 # %s, at an %s depth", callee->declaration ? "own" : "library", depth);
    emit(c, "lea %d(%%rsp), %%rsp # %s", (words - REGISTER_ARGUMENTS) * WORD_BYTES,
         call->items.count > REGISTER_ARGUMENTS ? "arguments" : "padding");
    c->temporaries -= words - REGISTER_ARGUMENTS;

    if (c->gives_int(callee)) emit(c, "cltq # an int");
    if (callee->kind == SYMBOL_LOCAL || callee->kind == SYMBOL_GLOBAL)
        emit(c, "mov %d(%%rbp), %%r11; call pmc.extend", saved);
}

void compile_va_start(Compiler *c, const Node *e) {
    compile_address_of(c, e->symbol);
    emit(c, "lea %d(%%rbp), %%rcx", argument_offset(c->function->items.count));
    emit(c, "mov %%rcx, (%%rax); xor %%eax, %%eax");
}

void compile_va_arg(Compiler *c, const Node *e) {
    compile_address_of(c, e->symbol);
    emit(c, "mov (%%rax), %%rcx; addq $8, (%%rax)");
    emit(c, "mov (%%rcx), %%rax");
}

static int prologue(Compiler *c) {
    emit(c, "pop %%r11");
    for (int i = REGISTER_ARGUMENTS; i-- > 0;) emit(c, "push %s", registers[i]);
    emit(c, "push %%r11; push %%rbp; mov %%rsp, %%rbp; sub $.L%d, %%rsp", c->frame);

    int saved = reserve_words(c, COUNT_OF(preserved));
    for (int i = 0; i < (int)COUNT_OF(preserved); i++)
        emit(c, "mov %s, %%rcx; mov %%rcx, %d(%%rbp)", preserved[i], saved + i * WORD_BYTES);

    Nodes parameters = c->function->items;
    for (uint32_t i = 0; i < parameters.count; i++)
        emit(c, "mov %d(%%rbp), %%rcx; mov %%rcx, %d(%%rbp)", argument_offset(i),
             local_offset(c, parameters.at[i]->symbol));
    return saved;
}

static void epilogue(Compiler *c, int saved) {
    emit(c, "xor %%eax, %%eax # fell off the end");
    emit_label(c, c->epilogue);
    for (int i = 0; i < (int)COUNT_OF(preserved); i++)
        emit(c, "mov %d(%%rbp), %%rcx; mov %%rcx, %s", saved + i * WORD_BYTES, preserved[i]);
    emit(c, "leave; ret $%d", REGISTER_ARGUMENTS * WORD_BYTES);
    emit(c, ".set .L%d, %d", c->frame, (c->frame_bytes + 15) / 16 * 16);
}

void compile_function(Compiler *c, const Node *function) {
    c->function = function;
    c->locals.count = 0;
    c->frame_bytes = 0;
    c->frame = new_label(c);
    c->epilogue = new_label(c);
    text_printf(&c->out, "\nuser.%s:\n", function->name->text);
    int saved = prologue(c);
    compile_body(c, function->body);
    epilogue(c, saved);
}
