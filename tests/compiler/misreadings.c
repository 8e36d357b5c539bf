/* The faults that amount to compiling another tree than the program's. */
#include <string.h>

#include "parser/tree/build.h"
#include "tests/compiler/faults.h"

#define NEW_NODE(arena, ...) ((Node *)arena_copy(arena, &(Node){__VA_ARGS__}, sizeof(Node)))

static Node *constant(Arena *arena, Word value) {
    return NEW_NODE(arena, .kind = NODE_CST, .value = value);
}

static Node *binary(Arena *arena, Operator op, Node *left, Node *right) {
    return NEW_NODE(arena, .kind = NODE_OP2, .op = op, .parts = {left, right});
}

static Node *variable_of(Arena *arena, const Node *node) {
    return NEW_NODE(arena, .kind = NODE_VAR, .name = node->name, .symbol = node->symbol);
}

static Node *temporary(Arena *arena) {
    Symbol *symbol = ARENA_NEW(arena, Symbol);
    symbol->kind = SYMBOL_LOCAL;
    return NEW_NODE(arena, .kind = NODE_VAR, .symbol = symbol);
}

static Node *assignment(Arena *arena, const Node *variable, Node *value) {
    return NEW_NODE(arena, .kind = NODE_SET_VAR, .symbol = variable->symbol, .assigned = value);
}

static Node *moved(Arena *arena, const Node *node) { return arena_copy(arena, node, sizeof *node); }

static Node *pair(Arena *arena, Node *first, Node *second) {
    return build_sequence(arena, NODES(arena, first, second));
}

static void swap(Node **a, Node **b) {
    Node *first = *a;
    *a = *b;
    *b = first;
}

static void reverse(Nodes nodes) {
    for (uint32_t from = 0, to = nodes.count; from + 1 < to;)
        swap(&nodes.at[from++], &nodes.at[--to]);
}

static void read_as_zero(Node *node, const Name *name) {
    if (node->kind == NODE_VAR && node->name == name) node->kind = NODE_CST;
    if (node->kind == NODE_OP1 && node->op != M_MINUS && node->op != M_NOT) return; /* a place */
    for (Children each = tree_children(node); tree_next(&each);) read_as_zero(each.child, name);
}

static void misread_constant(const bool *on, const Sources *sources, Node *e) {
    size_t length;
    bool is_character = span_is_known(e->span) && *sources_text(sources, e->span, &length) == '\'';
    if (on[FAULT_CHARACTER_SIGNED] && is_character && e->value > INT8_MAX) e->value -= 256;
    if (on[FAULT_CONSTANT_TRUNCATED]) e->value = (int32_t)e->value;
}

static bool is_power_of_two(const Node *e) {
    return e->kind == NODE_CST && e->value > 0 && (e->value & (e->value - 1)) == 0;
}

static void misread_operator(const bool *on, Arena *arena, Node *e) {
    if (on[FAULT_ELEMENT_INCREMENT] && e->op == M_POST_INC && e->operand->op == S_INDEX)
        e->op = M_PRE_INC;
    if (on[FAULT_PREDECREMENT] && e->op == M_PRE_DEC && e->operand->kind == NODE_VAR)
        e->op = M_POST_DEC;
    if (on[FAULT_DIVISION_BY_SHIFT] && e->op == S_DIV && is_power_of_two(e->right))
        *e = *binary(arena, S_SHR, e->left,
                     constant(arena, __builtin_ctzll((uint64_t)e->right->value)));
    if (on[FAULT_GREATER_ORDER] && e->sugar == SUGAR_GREATER) {
        e->op = e->op == C_LT ? C_GT : C_GE;
        swap(&e->left, &e->right);
    }
}

static void misread_logic(const bool *on, Arena *arena, Node *e) {
    if (on[FAULT_AND_NORMALISED] && e->sugar == SUGAR_AND)
        e->if_true = NEW_NODE(arena, .kind = NODE_EIF,
                              .parts = {e->if_true, constant(arena, 1), constant(arena, 0)});
    /* The condition's value is still in %rax, and an empty sequence leaves it there. */
    if (on[FAULT_OR_KEEPS_VALUE] && e->sugar == SUGAR_OR)
        e->if_true = NEW_NODE(arena, .kind = NODE_ESEQ);
}

static void misread_expression(const bool *on, Arena *arena, Node *e) {
    switch (e->kind) {
    case NODE_OP1:
    case NODE_OP2:
    case NODE_CMP: misread_operator(on, arena, e); break;
    case NODE_EIF: misread_logic(on, arena, e); break;
    case NODE_OPSET_ARRAY:
        if (!on[FAULT_PLACE_TWICE]) break;
        e->kind = NODE_SET_ARRAY;
        e->assigned = binary(arena, e->op, binary(arena, S_INDEX, variable_of(arena, e), e->index),
                             e->assigned);
        e->op = OP_NONE;
        break;
    case NODE_ESEQ:
        if (on[FAULT_COMMA_ORDER]) reverse(e->items);
        break;
    case NODE_ASSERT:
        if (on[FAULT_ASSERT_IGNORED]) *e = *e->operand;
        break;
    default: break;
    }
}

/* Evaluates an expression just before `first`, and gives the temporary that then holds it. */
static Node *before(Arena *arena, Node **first, Node *early) {
    Node *kept = temporary(arena);
    *first = pair(arena, assignment(arena, kept, early), *first);
    return kept;
}

static void misread_order(const bool *on, Arena *arena, Node *e) {
    bool is_in_array = e->kind == NODE_SET_ARRAY || e->kind == NODE_OPSET_ARRAY;
    if ((e->kind == NODE_OP2 && on[e->op == S_INDEX ? FAULT_INDEX_ORDER : FAULT_OPERAND_ORDER]) ||
        (e->kind == NODE_CMP && on[FAULT_COMPARISON_ORDER]) ||
        (e->kind == NODE_SET_ARRAY && on[FAULT_STORE_ORDER]) ||
        (e->kind == NODE_SET_DEREF && on[FAULT_POINTER_STORE_ORDER]))
        e->left = before(arena, &e->right, e->left);
    if (is_in_array && on[FAULT_ARRAY_READ_EARLY])
        e->symbol = before(arena, &e->index, variable_of(arena, e))->symbol;
    if (e->kind == NODE_OPSET_VAR && on[FAULT_OLD_VALUE_EARLY]) {
        Node *old = before(arena, &e->assigned, variable_of(arena, e));
        *e = *assignment(arena, e, binary(arena, e->op, old, e->assigned));
    }
    if (e->op == S_INDEX && e->left->kind == NODE_VAR && on[FAULT_INDEX_TWICE])
        e->right = pair(arena, e->right, e->right);
}

static void misread_value(const bool *on, Arena *arena, Node *e) {
    if (e->kind == NODE_STRING && on[FAULT_STRING_COPIES])
        e->name = arena_copy(arena, e->name, sizeof *e->name);
    if (e->kind == NODE_SET_ARRAY && on[FAULT_STORE_VALUE_LOST]) {
        Node *index = temporary(arena);
        e->index = assignment(arena, index, e->index);
        Node *element = binary(arena, S_INDEX, variable_of(arena, e), index);
        *e = *pair(arena, moved(arena, e), build_unary(arena, M_ADDR, element));
    }
    if (e->kind == NODE_SET_VAR && e->assigned->kind == NODE_CST && on[FAULT_CONSTANT_STORE_VALUE])
        *e = *pair(arena, moved(arena, e), constant(arena, 0));
    /* The base waits in %rcx, where an operator of the index leaves its right operand. */
    if (e->op == S_INDEX && e->left->kind == NODE_CALL && e->right->kind == NODE_OP2 &&
        on[FAULT_INDEX_CLOBBERS_BASE])
        e->left = pair(arena, e->left, constant(arena, 0));
}

static bool has_narrow_result(const bool *on, const Node *call) {
    const Symbol *callee = call->symbol;
    if (callee->kind == SYMBOL_FUNCTION && callee->declaration->span.begin > call->span.begin &&
        on[FAULT_LATER_RESULT_NARROW])
        return true;
    return on[FAULT_RESULT_NARROW] ||
           (on[FAULT_LIBRARY_RESULT_NARROW] && callee->kind == SYMBOL_LIBRARY &&
            strcmp(callee->name->text, "malloc") != 0);
}

static void misread_call(const bool *on, Arena *arena, Node *e) {
    enum { IN_REGISTERS = 6 };
    bool is_narrow = has_narrow_result(on, e);
    Node **at = e->items.at;
    uint32_t count = e->items.count;
    for (uint32_t i = count; on[FAULT_ARGUMENT_ORDER] && i-- > 1;)
        at[i - 1] = before(arena, &at[count - 1], at[i - 1]);
    if (on[FAULT_CALLEE_READ_EARLY] && count > 0 && symbol_is_variable(e->symbol))
        e->symbol = before(arena, &at[count - 1], variable_of(arena, e))->symbol;
    if (on[FAULT_STACK_ARGUMENTS] && count > IN_REGISTERS) {
        Node *call = moved(arena, e);
        for (uint32_t i = IN_REGISTERS; i < count; i++) at[i] = before(arena, &call, at[i]);
        reverse((Nodes){at + IN_REGISTERS, count - IN_REGISTERS, 0});
        *e = *call;
    }
    if (is_narrow)
        *e = *binary(arena, S_SHR, binary(arena, S_SHL, moved(arena, e), constant(arena, 32)),
                     constant(arena, 32));
}

static void take_continue(Node *node) {
    if (node->kind == NODE_CCONTINUE) node->kind = NODE_CBREAK;
    for (Children each = tree_children(node); node->kind != NODE_CWHILE && tree_next(&each);)
        take_continue(each.child);
}

static Node *setting(Arena *arena, const Node *flag, Word value) {
    return build_expression_statement(arena, assignment(arena, flag, constant(arena, value)));
}

/* A break that leaves a loop sets `flag`, and whatever could be left around it then is. */
static void break_outermost(Arena *arena, Node *s, const Node *around, Node *flag) {
    bool is_breakable = s->kind == NODE_CWHILE || s->kind == NODE_CSWITCH;
    for (Children each = tree_children(s); tree_next(&each);)
        break_outermost(arena, each.child, is_breakable ? s : around, flag);
    if (s->kind == NODE_CBREAK && around->kind == NODE_CWHILE)
        *s = *build_block(arena, NODES(arena, setting(arena, flag, 1), moved(arena, s)));
    if (!is_breakable) return;
    Nodes steps = NODES(arena, setting(arena, flag, 0), moved(arena, s));
    if (around) steps = build_append(arena, steps, build_if(arena, flag, build_break(arena), NULL));
    *s = *build_block(arena, steps);
}

/* An exception that a try within a try does not catch makes the function return. */
static void leave_function_if_unmatched(Arena *arena, Node *s, bool is_in_try) {
    for (Children each = tree_children(s); tree_next(&each);)
        leave_function_if_unmatched(arena, each.child,
                                    is_in_try || (s->kind == NODE_CTRY && each.child == s->body));
    if (s->kind == NODE_CTRY && is_in_try && !s->finally)
        LIST_PUSH(arena, &s->items,
                  build_catch(arena, NULL, NULL, build_return(arena, constant(arena, 42))));
}

static void misread_control(const bool *on, Arena *arena, Node *s) {
    if (on[FAULT_SWITCH_TAKES_CONTINUE] && s->kind == NODE_CSWITCH) take_continue(s);
    if (on[FAULT_CONTINUE_SKIPS_STEP] && s->kind == NODE_CWHILE && s->step) {
        s->body =
            build_block(arena, NODES(arena, s->body, build_expression_statement(arena, s->step)));
        s->step = NULL;
    }
    if (on[FAULT_FINALLY_AFTER_HANDLER] && s->kind == NODE_CTRY && s->finally) {
        s->body = build_try(arena, s->body, s->items, NULL);
        s->items = NO_NODES;
    }
    if (s->kind != NODE_CFUN) return;
    if (on[FAULT_BREAK_OUTERMOST]) break_outermost(arena, s, NULL, temporary(arena));
    if (on[FAULT_UNMATCHED_LEAVES_FUNCTION]) leave_function_if_unmatched(arena, s, false);
}

static Symbol *first_named(Symbols symbols, Symbol *symbol) {
    for (uint32_t i = 0; i < symbols.count; i++)
        if (symbols.at[i]->name == symbol->name) return symbols.at[i];
    return symbol;
}

/* `locals` are those of the function so far. */
static void misread_names(const bool *on, Program *program, Node *node, Symbols *locals) {
    if (node->kind == NODE_CFUN) *locals = (Symbols){0};
    if (node->symbol && node->symbol->kind == SYMBOL_LOCAL) {
        if (node->kind == NODE_CDECL) LIST_PUSH(&program->base.arena, locals, node->symbol);
        if (on[FAULT_SHADOW_OVERWRITES]) node->symbol = first_named(*locals, node->symbol);
        if (on[FAULT_GLOBAL_FIRST] && node->kind != NODE_CDECL)
            node->symbol = first_named(program->globals, node->symbol);
    }
    for (Children each = tree_children(node); tree_next(&each);)
        misread_names(on, program, each.child, locals);
}

static void misread_statement(const bool *on, Arena *arena, Node *s) {
    if (on[FAULT_DO_TESTS_FIRST] && s->kind == NODE_CWHILE) s->tests_first = true;
    if (on[FAULT_DECLARATOR_ORDER] && s->kind == NODE_CLOCAL) reverse(s->items);
    if (on[FAULT_CATCH_IGNORES_NAME] && s->kind == NODE_CATCH) s->name = NULL;
    if (on[FAULT_NO_FALL_THROUGH] && s->kind == NODE_CASE)
        LIST_PUSH(arena, &s->body->items, NEW_NODE(arena, .kind = NODE_CBREAK));
    if (s->kind != NODE_CDECL || !s->operand) return;
    if (s->symbol->kind == SYMBOL_LOCAL) {
        if (on[FAULT_INITIALISER_SCOPE]) read_as_zero(s->operand, s->name);
    } else if (on[FAULT_GLOBAL_INITIALISER] && s->operand->kind != NODE_STRING) {
        s->operand = NULL;
    }
}

/* Only a function has a frame for the temporaries that another order takes. */
static void misread(const bool *on, Program *program, Node *node, bool has_frame) {
    Arena *arena = &program->base.arena;
    for (Children each = tree_children(node); tree_next(&each);)
        misread(on, program, each.child, has_frame || node->kind == NODE_CFUN);
    if (node->kind == NODE_CST) {
        misread_constant(on, &program->base.sources, node);
    } else if (node->kind == NODE_CALL) {
        misread_call(on, arena, node);
    } else if (node_is_expression(node)) {
        misread_expression(on, arena, node);
        if (has_frame) misread_order(on, arena, node);
        misread_value(on, arena, node);
    } else {
        misread_statement(on, arena, node);
        misread_control(on, arena, node);
    }
}

void faults_misread(const Faults *faults, Program *program) {
    misread_names(faults->on, program, program->root, &(Symbols){0});
    misread(faults->on, program, program->root, false);
}
