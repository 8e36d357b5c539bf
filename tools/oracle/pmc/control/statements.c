/* Statements. Between two of them, %rsp is at the bottom of the frame. */
#include <inttypes.h>

#include "tools/oracle/pmc/control/compiler.h"

/* Any other flag is the address of an exception's name. */
typedef enum { NIL, BRK, CNT, RET, KEYWORD_FLAGS } Flag;

/* Where each flag goes from here. */
typedef struct {
    Label on[KEYWORD_FLAGS];
} Exits;

static void statement(Compiler *c, const Node *s, Exits exits);

static void leave(Compiler *c, Flag flag, Exits exits) {
    emit(c, "mov $%d, %%edx; jmp .L%d", flag, exits.on[flag]);
}

static void value_or_zero(Compiler *c, const Node *e) {
    if (e)
        compile_expression(c, e);
    else
        emit(c, "xor %%eax, %%eax");
}

static void bind(Compiler *c, const Node *declaration) {
    emit(c, "mov %%rax, %d(%%rbp)", local_offset(c, declaration->symbol));
}

static void branch(Compiler *c, const Node *s, Exits exits) {
    Label otherwise = new_label(c), end = new_label(c);
    emit(c, "# if");
    compile_jump_unless(c, s->condition, otherwise);
    statement(c, s->if_true, exits);
    emit(c, "jmp .L%d", end);
    emit_label(c, otherwise);
    statement(c, s->if_false, exits);
    emit_label(c, end);
}

static void loop(Compiler *c, const Node *s, Exits exits) {
    Label test = new_label(c), body = new_label(c), step = new_label(c), end = new_label(c);
    exits.on[BRK] = end;
    exits.on[CNT] = step;
    if (!s->tests_first) emit(c, "jmp .L%d", body);
    emit_label(c, test);
    compile_jump_unless(c, s->condition, end);
    emit_label(c, body);
    statement(c, s->body, exits);
    emit_label(c, step);
    if (s->step) compile_expression(c, s->step);
    emit(c, "jmp .L%d", test);
    emit_label(c, end);
}

static void selection(Compiler *c, const Node *s, Exits exits) {
    Label end = new_label(c), otherwise = end;
    Label *labels = ARENA_ARRAY(c->arena, Label, s->items.count);
    compile_expression(c, s->operand);
    for (uint32_t i = 0; i < s->items.count; i++) {
        labels[i] = new_label(c);
        if (s->items.at[i]->operand)
            emit(c, "mov $%" PRId64 ", %%rcx; cmp %%rcx, %%rax; je .L%d", s->items.at[i]->value,
                 labels[i]);
        else
            otherwise = labels[i];
    }
    emit(c, "jmp .L%d", otherwise);

    exits.on[BRK] = end;
    for (uint32_t i = 0; i < s->items.count; i++) {
        emit_label(c, labels[i]);
        statement(c, s->items.at[i]->body, exits);
    }
    emit_label(c, end);
}

void compile_throw(Compiler *c, const Name *exception) {
    emit(c, "mov $.Lliteral%" PRIu32 ", %%edx; jmp pmc.throw", literal_label(c, exception));
}

/* Runs a statement and goes on however it ends, with its flag and value. Meanwhile pmc.handler
 * points to three words: the handler before, %rbp, and where to go on. */
static void guarded(Compiler *c, const Node *s) {
    Label landing = new_label(c);
    int handler = reserve_words(c, 3);
    emit(c, "lea %d(%%rbp), %%rcx; mov $.L%d, %%edx; call pmc.install", handler, landing);
    statement(c, s, (Exits){{[BRK] = landing, [CNT] = landing, [RET] = landing}});
    emit(c, "mov $%d, %%edx", NIL);
    emit_label(c, landing);
    emit(c, "lea -.L%d(%%rbp), %%rsp", c->frame);
    emit(c, "mov %d(%%rbp), %%rcx; mov %%rcx, %%fs:pmc.handler@tpoff", handler);
}

static void catch_clause(Compiler *c, const Node *clause, Label finally, Exits exits) {
    Label next = new_label(c);
    if (clause->name)
        emit(c, "cmp $.Lliteral%" PRIu32 ", %%rdx; jne .L%d", literal_label(c, clause->name), next);
    else
        emit(c, "cmp $%d, %%rdx; jb .L%d", KEYWORD_FLAGS, next);
    if (clause->operand) bind(c, clause->operand);
    statement(c, clause->body, exits);
    emit(c, "mov $%d, %%edx", NIL);
    emit(c, "jmp .L%d", finally);
    emit_label(c, next);
}

/* Runs a statement, and if it ends normally restores the flag and value from before it. */
static void finally_clause(Compiler *c, const Node *s, Exits exits) {
    int flag = reserve_words(c, 1), value = reserve_words(c, 1);
    emit(c, "mov %%rdx, %d(%%rbp); mov %%rax, %d(%%rbp)", flag, value);
    statement(c, s, exits);
    emit(c, "mov %d(%%rbp), %%rdx; mov %d(%%rbp), %%rax # raised again", flag, value);
}

static void try_statement(Compiler *c, const Node *s, Exits exits) {
    Label finally = new_label(c);
    guarded(c, s->body);
    for (uint32_t i = 0; i < s->items.count; i++) catch_clause(c, s->items.at[i], finally, exits);
    emit_label(c, finally);
    if (s->finally) finally_clause(c, s->finally, exits);

    for (Flag flag = BRK; flag < KEYWORD_FLAGS; flag++)
        if (exits.on[flag]) emit(c, "cmp $%d, %%rdx; je .L%d", flag, exits.on[flag]);
    emit(c, "cmp $%d, %%rdx; jne pmc.throw", NIL);
}

static void statement(Compiler *c, const Node *s, Exits exits) {
    switch (s->kind) {
    case NODE_CEXPR: compile_expression(c, s->operand); break;
    case NODE_CIF: branch(c, s, exits); break;
    case NODE_CWHILE: loop(c, s, exits); break;
    case NODE_CSWITCH: selection(c, s, exits); break;
    case NODE_CTRY: try_statement(c, s, exits); break;
    case NODE_CBREAK: leave(c, BRK, exits); break;
    case NODE_CCONTINUE: leave(c, CNT, exits); break;
    case NODE_CRETURN:
        value_or_zero(c, s->operand);
        leave(c, RET, exits);
        break;
    case NODE_CTHROW:
        compile_expression(c, s->operand);
        compile_throw(c, s->name);
        break;
    case NODE_CDECL:
        value_or_zero(c, s->operand);
        bind(c, s);
        break;
    default: /* a block, or the declarators of a CLOCAL */
        for (uint32_t i = 0; i < s->items.count; i++) statement(c, s->items.at[i], exits);
    }
}

void compile_body(Compiler *c, const Node *body) {
    statement(c, body, (Exits){{[RET] = c->epilogue}});
}
