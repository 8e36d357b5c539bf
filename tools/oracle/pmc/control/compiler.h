/* The inside of the control.
 *
 * An expression leaves its value in %rax, and keeps its temporaries on the stack. Every variable
 * has a word of the frame. A raised flag is in %rdx, with its value in %rax. */
#pragma once

#include "tools/oracle/pmc/control/control.h"

/* The label .L<n>; 0 is none. */
typedef int Label;

typedef struct {
    const Symbol *symbol;
    int offset;
} Local;

typedef struct {
    Program *program;
    Arena *arena;
    GivesInt *gives_int;
    Text out;
    Label last_label;
    LIST(const Name *) literals;     /* .Lliteral<n> */
    LIST(const Name *) int_pointers; /* library functions, giving an int, that are used as values */

    /* The function being compiled. */
    const Node *function;
    LIST(Local) locals;
    int frame_bytes;
    int temporaries; /* words pushed below the frame */
    Label frame;     /* stands for the final `frame_bytes` */
    Label epilogue;
} Compiler;

enum { REGISTER_ARGUMENTS = 6 };

/* emit.c */
void emit(Compiler *c, const char *format, ...) PRINTF_LIKE(2, 3);
Label new_label(Compiler *c);
void emit_label(Compiler *c, Label label);
void emit_push(Compiler *c);
void emit_pop(Compiler *c, const char *destination);
/* Room in the frame, as an offset from %rbp. */
int reserve_words(Compiler *c, int words);
int local_offset(Compiler *c, const Symbol *symbol);
/* The n of .Lliteral<n>. An exception is the address of its name. */
uint32_t literal_label(Compiler *c, const Name *bytes);

/* expressions.c */
void compile_expression(Compiler *c, const Node *e);
void compile_jump_unless(Compiler *c, const Node *condition, Label target);
void compile_address_of(Compiler *c, const Symbol *symbol);
void compile_value_of(Compiler *c, const Symbol *symbol);

/* calls.c */
void compile_call(Compiler *c, const Node *call);
void compile_function(Compiler *c, const Node *function);
void compile_va_start(Compiler *c, const Node *e);
void compile_va_arg(Compiler *c, const Node *e);

/* statements.c */
void compile_body(Compiler *c, const Node *body);
/* Throws the value in %rax. */
void compile_throw(Compiler *c, const Name *exception);
