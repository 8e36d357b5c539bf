/* A whole program: its functions, its data, and the support code that they need. */
#include <ctype.h>
#include <inttypes.h>

#include "tools/oracle/pmc/control/compiler.h"

/* Installing a handler, and throwing to the latest one (see `guarded`). */
static const char exception_support[] =
    "\npmc.install:\n"
    "\tmov %fs:pmc.handler@tpoff, %rax\n"
    "\tmov %rax, (%rcx); mov %rbp, 8(%rcx); mov %rdx, 16(%rcx)\n"
    "\tmov %rcx, %fs:pmc.handler@tpoff; ret\n"
    "\npmc.throw:\n"
    "\tmov %fs:pmc.handler@tpoff, %rcx; jrcxz pmc.uncaught\n"
    "\tmov 8(%rcx), %rbp; jmp *16(%rcx)\n"
    "\npmc.uncaught:\n"
    "\tmov %rdx, %rbx; mov %rax, %r12; and $-16, %rsp\n"
    "\txor %edi, %edi; call fflush\n"
    "\tmov $.Lwith_number, %esi\n"
    "\tcmp $.Lliterals, %r12; jb 1f; cmp $.Lliterals_end, %r12; jae 1f\n"
    "\tmov $.Lwith_text, %esi\n"
    "1:\tmov stderr(%rip), %rdi; mov %rbx, %rdx; mov %r12, %rcx; xor %eax, %eax; call fprintf\n"
    "\tmov $111, %edi; call exit\n"
    "\t.section .rodata\n"
    ".Lwith_number: .string \"Unhandled exception %s(%d)\\n\"\n"
    ".Lwith_text: .string \"Unhandled exception %s(\\\"%s\\\")\\n\"\n"
    "\t.section .tbss, \"awT\", @nobits\n"
    "\t.balign 8\n"
    "pmc.handler: .zero 8\n";

/* The C library's main: it initialises the globals, and goes on to the program's. */
static void entry_point(Compiler *c, Nodes definitions) {
    text_put(&c->out, "\t.text\n\t.globl main\nmain:\n");
    emit(c, "movslq %%edi, %%rdi");
    for (uint32_t i = 0; i < definitions.count; i++) {
        const Node *global = definitions.at[i];
        if (global->kind != NODE_CDECL || !global->operand) continue;
        compile_expression(c, global->operand);
        emit(c, "mov %%rax, user.%s(%%rip)", global->name->text);
    }
    emit(c, "jmp user.main");
}

/* After a call through a pointer: sign-extends %rax if %r11 is a function that gives an int. */
static void result_extension(Compiler *c) {
    text_put(&c->out, "\npmc.extend:\n");
    for (uint32_t i = 0; i < c->int_pointers.count; i++)
        emit(c, "cmp %s@GOTPCREL(%%rip), %%r11; je 1f", c->int_pointers.at[i]->text);
    text_put(&c->out, "\tret\n1:\tcltq # an int\n\tret\n");
}

static void literal(Compiler *c, uint32_t number) {
    const Name *bytes = c->literals.at[number];
    text_printf(&c->out, ".Lliteral%" PRIu32 ": .string \"", number);
    for (uint32_t i = 0; i < bytes->length; i++) {
        uint8_t byte = (uint8_t)bytes->text[i];
        text_printf(&c->out, isalpha(byte) ? "%c" : "\\%03o", byte);
    }
    text_put(&c->out, "\"\n");
}

static void data(Compiler *c, Symbols globals) {
    text_put(&c->out, "\t.data\n");
    for (uint32_t i = STANDARD_STREAM_COUNT; i < globals.count; i++)
        text_printf(&c->out, "user.%s: .quad 0 # a global\n", globals.at[i]->name->text);
    text_put(&c->out, "\t.zero 8\n.Lliterals:\n");
    for (uint32_t i = 0; i < c->literals.count; i++) literal(c, i);
    text_put(&c->out, ".Lliterals_end: .quad 0\n\t.section .note.GNU-stack, \"\", @progbits\n");
}

Text control_compile(Arena *arena, Program *program, GivesInt *gives_int) {
    Compiler c = {
        .program = program, .arena = arena, .gives_int = gives_int, .out = text_new(arena)};
    entry_point(&c, program->root->items);
    for (uint32_t i = 0; i < program->functions.count; i++)
        compile_function(&c, program->functions.at[i]->declaration);
    result_extension(&c);
    text_put(&c.out, exception_support);
    data(&c, program->globals);
    return c.out;
}
