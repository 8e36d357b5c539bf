/* Expressions, but for calls. */
#include <inttypes.h>

#include "tools/oracle/pmc/control/compiler.h"

/* %rax = %rax op %rcx */
static const char *const instructions[OPERATOR_COUNT] = {
    [S_MUL] = "imul %rcx, %rax",
    [S_ADD] = "add %rcx, %rax",
    [S_SUB] = "sub %rcx, %rax",
    [S_DIV] = "cqo; idiv %rcx",
    [S_MOD] = "cqo; idiv %rcx; mov %rdx, %rax",
    [S_SHL] = "shl %cl, %rax",
    [S_SHR] = "sar %cl, %rax",
    [S_AND] = "and %rcx, %rax",
    [S_OR] = "or %rcx, %rax",
    [S_XOR] = "xor %rcx, %rax",
};

static const char *const conditions[OPERATOR_COUNT] = {
    [C_EQ] = "e", [C_LT] = "l", [C_LE] = "le", [C_NE] = "ne", [C_GT] = "g", [C_GE] = "ge",
};

/* Leaves `left` in %rax and `right`, which runs first, in %rcx. */
static void operands(Compiler *c, const Node *left, const Node *right) {
    compile_expression(c, right);
    emit_push(c);
    compile_expression(c, left);
    emit_pop(c, "%rcx");
}

void compile_address_of(Compiler *c, const Symbol *symbol) {
    if (symbol->kind == SYMBOL_LOCAL)
        emit(c, "lea %d(%%rbp), %%rax", local_offset(c, symbol));
    else if (symbol->declaration)
        emit(c, "lea user.%s(%%rip), %%rax", symbol->name->text);
    else
        emit(c, "mov %s@GOTPCREL(%%rip), %%rax", symbol->name->text);
}

void compile_value_of(Compiler *c, const Symbol *symbol) {
    compile_address_of(c, symbol);
    if (symbol->kind == SYMBOL_LOCAL || symbol->kind == SYMBOL_GLOBAL)
        emit(c, "mov (%%rax), %%rax");
}

static void note_use_as_value(Compiler *c, const Symbol *symbol) {
    if (c->gives_int(symbol)) LIST_PUSH(c->arena, &c->int_pointers, symbol->name);
}

static void address(Compiler *c, const Node *place) {
    if (place->kind == NODE_VAR) {
        note_use_as_value(c, place->symbol);
        compile_address_of(c, place->symbol);
    } else if (place->op == S_INDEX) {
        operands(c, place->left, place->right);
        emit(c, "lea (%%rax,%%rcx,8), %%rax");
    } else {
        compile_expression(c, place->operand);
    }
}

static void increment(Compiler *c, const Node *e) {
    int step = e->op == M_POST_INC || e->op == M_PRE_INC ? 1 : -1;
    address(c, e->operand);
    emit(c, "mov %%rax, %%rcx; mov (%%rcx), %%rax; addq $%d, (%%rcx)", step);
    if (e->op == M_PRE_INC || e->op == M_PRE_DEC) emit(c, "mov (%%rcx), %%rax");
}

static void unary(Compiler *c, const Node *e) {
    if (e->op == M_ADDR) {
        address(c, e->operand);
    } else if (operator_is_increment(e->op)) {
        increment(c, e);
    } else {
        compile_expression(c, e->operand);
        if (e->op == M_MINUS) emit(c, "neg %%rax");
        if (e->op == M_NOT) emit(c, "not %%rax");
        if (e->op == M_DEREF) emit(c, "mov (%%rax), %%rax # *p");
    }
}

static void binary(Compiler *c, const Node *e) {
    if (e->op == S_INDEX) {
        address(c, e);
        emit(c, "mov (%%rax), %%rax");
    } else {
        operands(c, e->left, e->right);
        emit(c, "%s", instructions[e->op]);
    }
}

static void comparison(Compiler *c, const Node *e) {
    operands(c, e->left, e->right);
    emit(c, "cmp %%rcx, %%rax; set%s %%al; movzbq %%al, %%rax # 0 or 1", conditions[e->op]);
}

/* Stores in the word that `target` points to. The right-hand side runs first. */
static void store(Compiler *c, const Node *target, Operator op, const Node *assigned) {
    operands(c, target, assigned);
    emit(c, "mov %%rax, %%rsi");
    if (op == OP_NONE)
        emit(c, "mov %%rcx, %%rax");
    else
        emit(c, "mov (%%rsi), %%rax; %s", instructions[op]);
    emit(c, "mov %%rax, (%%rsi)");
}

static void assignment(Compiler *c, const Node *e) {
    Node variable = {.kind = NODE_VAR, .symbol = e->symbol};
    Node element = {NODE_OP2, S_INDEX, .parts = {&variable, e->index}};
    Node to_variable = {NODE_OP1, M_ADDR, .parts = {&variable}};
    Node to_element = {NODE_OP1, M_ADDR, .parts = {&element}};
    bool is_variable = e->kind == NODE_SET_VAR || e->kind == NODE_OPSET_VAR;
    bool is_element = e->kind == NODE_SET_ARRAY || e->kind == NODE_OPSET_ARRAY;
    store(c,
          is_variable  ? &to_variable
          : is_element ? &to_element
                       : e->address,
          e->op, e->assigned);
}

void compile_jump_unless(Compiler *c, const Node *condition, Label target) {
    compile_expression(c, condition);
    emit(c, "test %%rax, %%rax; jz .L%d", target);
}

static void conditional(Compiler *c, const Node *e) {
    Label otherwise = new_label(c), end = new_label(c);
    compile_jump_unless(c, e->condition, otherwise);
    compile_expression(c, e->if_true);
    emit(c, "jmp .L%d", end);
    emit_label(c, otherwise);
    compile_expression(c, e->if_false);
    emit_label(c, end);
}

static void string(Compiler *c, const Name *bytes) {
    emit(c, "lea .Lliteral%" PRIu32 "(%%rip), %%rax", literal_label(c, bytes));
}

static void assertion(Compiler *c, const Node *e) {
    Label holds = new_label(c);
    compile_expression(c, e->operand);
    emit(c, "test %%rax, %%rax; jnz .L%d", holds);
    compile_expression(c, e->message);
    compile_throw(c, names_intern_string(&c->program->base.names, "AssertionFailure"));
    emit_label(c, holds);
}

void compile_expression(Compiler *c, const Node *e) {
    switch (e->kind) {
    case NODE_VAR:
        note_use_as_value(c, e->symbol);
        compile_value_of(c, e->symbol);
        break;
    case NODE_CST: emit(c, "movabs $%" PRId64 ", %%rax # a constant", e->value); break;
    case NODE_STRING: string(c, e->name); break;
    case NODE_OP1: unary(c, e); break;
    case NODE_OP2: binary(c, e); break;
    case NODE_CMP: comparison(c, e); break;
    case NODE_EIF: conditional(c, e); break;
    case NODE_ESEQ:
        for (uint32_t i = 0; i < e->items.count; i++) compile_expression(c, e->items.at[i]);
        break;
    case NODE_CALL: compile_call(c, e); break;
    case NODE_ASSERT: assertion(c, e); break;
    case NODE_VA_START: compile_va_start(c, e); break;
    case NODE_VA_ARG: compile_va_arg(c, e); break;
    default: assignment(c, e);
    }
}
