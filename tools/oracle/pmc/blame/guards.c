#include "tools/oracle/pmc/blame/guards.h"

#include <ctype.h>
#include <string.h>

static bool is(const Spot *spot, NodeKind kind) { return spot && spot->node->kind == kind; }

/* `list` is names, each between spaces. */
static bool is_among(const Name *name, const char *list) {
    for (const char *at = list; (at = strstr(at + 1, name->text));)
        if (at[-1] == ' ' && at[name->length] == ' ') return true;
    return false;
}

/* ---- Literals and expressions */

static const char *spelling(const Spot *spot) {
    size_t length;
    const char *text = sources_text(&spot->program->base.sources, spot->node->span, &length);
    return text + strspn(text, "( ");
}

bool is_large_constant(const Spot *spot) {
    return is(spot, NODE_CST) && (spot->node->value > INT32_MAX || spot->node->value < INT32_MIN);
}

/* CST does not evaluate a label, and cutting one down could make it equal to another. */
bool is_large_operand(const Spot *spot) {
    return is_large_constant(spot) && !is(spot->parent, NODE_CASE);
}

bool is_high_character(const Spot *spot) {
    return is(spot, NODE_CST) && spot->node->value > INT8_MAX && *spelling(spot) == '\'';
}

bool is_octal_constant(const Spot *spot) {
    return is(spot, NODE_CST) && spelling(spot)[0] == '0' && isdigit((uint8_t)spelling(spot)[1]);
}

bool is_oddly_spelt(const Spot *spot) {
    if (!is(spot, NODE_CST) || spot->node->sugar == SUGAR_IMPLIED) return false;
    const char *text = spelling(spot);
    return text[0] == '\'' || (text[0] == '0' && isalnum((uint8_t)text[1]));
}

bool is_string(const Spot *spot) { return is(spot, NODE_STRING); }

bool is_odd_string(const Spot *spot) {
    for (uint32_t i = 0; is_string(spot) && i < spot->node->name->length; i++) {
        char byte = spot->node->name->text[i];
        if (byte == '"' || byte == '\\' || (byte != '\n' && !isprint((uint8_t)byte))) return true;
    }
    return false;
}

bool is_comparison(const Spot *spot) { return is(spot, NODE_CMP); }

static bool is_used(const Spot *spot, NodeKind kind) {
    return is(spot, kind) && !is(spot->parent, NODE_CEXPR);
}

bool is_used_assignment(const Spot *spot) { return is_used(spot, NODE_SET_VAR); }

bool is_used_element_store(const Spot *spot) { return is_used(spot, NODE_SET_ARRAY); }

bool is_used_pointer_store(const Spot *spot) { return is_used(spot, NODE_SET_DEREF); }

bool is_increment(const Spot *spot) {
    return is(spot, NODE_OP1) && operator_is_increment(spot->node->op);
}

bool is_sequence(const Spot *spot) { return is(spot, NODE_ESEQ); }

bool is_condition(const Spot *spot) {
    const Spot *parent = spot->parent;
    return (is(parent, NODE_CIF) || is(parent, NODE_EIF) || is(parent, NODE_CWHILE) ||
            is(parent, NODE_ASSERT)) &&
           parent->node->condition == spot->node;
}

bool is_deep_expression(const Spot *spot) {
    enum { DEEP = 5 };
    return is(spot, NODE_OP2) && spot->node->height >= DEEP;
}

/* ---- Calls */

static bool calls(const Spot *spot, SymbolKind kind) {
    return is(spot, NODE_CALL) && spot->node->symbol && spot->node->symbol->kind == kind;
}

bool is_call(const Spot *spot) { return is(spot, NODE_CALL); }

bool is_own_call(const Spot *spot) { return calls(spot, SYMBOL_FUNCTION); }

bool is_library_call(const Spot *spot) { return calls(spot, SYMBOL_LIBRARY); }

bool is_indirect_call(const Spot *spot) {
    return calls(spot, SYMBOL_LOCAL) || calls(spot, SYMBOL_GLOBAL);
}

static const Spot *enclosing(const Spot *spot, NodeKind kind) {
    do spot = spot->parent;
    while (spot && !is(spot, kind));
    return spot;
}

bool is_nested_call(const Spot *spot) { return is(spot, NODE_CALL) && enclosing(spot, NODE_CALL); }

static bool is_in_operand(const Spot *spot) {
    return enclosing(spot, NODE_OP2) || enclosing(spot, NODE_CMP);
}

bool is_call_in_operand(const Spot *spot) { return is_call(spot) && is_in_operand(spot); }

bool is_division_in_operand(const Spot *spot) {
    return is(spot, NODE_OP2) && (spot->node->op == S_DIV || spot->node->op == S_MOD) &&
           is_in_operand(spot);
}

bool has_computed_argument(const Spot *spot) {
    for (uint32_t i = 0; has_two_arguments(spot) && i < spot->node->items.count; i++)
        if (tree_size(spot->node->items.at[i]) > 1) return true;
    return false;
}

bool is_recursive_call(const Spot *spot) {
    return is_own_call(spot) && enclosing(spot, NODE_CFUN)->node->name == spot->node->name;
}

bool has_two_arguments(const Spot *spot) {
    return is(spot, NODE_CALL) && spot->node->items.count >= 2;
}

bool has_stack_arguments(const Spot *spot) {
    return is(spot, NODE_CALL) && spot->node->items.count > REGISTER_ARGUMENTS;
}

bool is_long_library_call(const Spot *spot) {
    return is_library_call(spot) && spot->node->items.count >= 3;
}

bool gives_library_int(const Spot *spot) {
    return is_library_call(spot) &&
           is_among(spot->node->name, " atoi getchar getc fgetc ungetc scanf fscanf sscanf strcmp "
                                      "strncmp memcmp toupper tolower abs fclose fseek open creat "
                                      "close access unlink dup dup2 wait waitpid ");
}

bool gives_library_long(const Spot *spot) {
    return is_library_call(spot) && is_among(spot->node->name, " atol strtol strtoull labs ");
}

bool may_give_no_value(const Spot *spot) {
    if (is(spot, NODE_CRETURN)) return !spot->node->operand;
    if (!is(spot, NODE_CFUN)) return false;
    Nodes body = spot->node->body->items;
    return body.count == 0 || body.at[body.count - 1]->kind != NODE_CRETURN;
}

/* ---- Declarations */

static bool is_local(const Spot *spot) {
    return is(spot, NODE_CDECL) && is(spot->parent, NODE_CLOCAL);
}

bool has_initialiser(const Spot *spot) {
    for (uint32_t i = 0; is(spot, NODE_CLOCAL) && i < spot->node->items.count; i++)
        if (spot->node->items.at[i]->operand) return true;
    return false;
}

bool has_two_declarators(const Spot *spot) {
    return has_initialiser(spot) && spot->node->items.count >= 2;
}

bool is_global(const Spot *spot) { return is(spot, NODE_CDECL) && is(spot->parent, NODE_PROGRAM); }

/* A local, a parameter or the variable of a catch. */
static bool is_binding(const Spot *spot) { return is(spot, NODE_CDECL) && !is_global(spot); }

bool is_in_frame(const Spot *spot) { return is_binding(spot) || is_try(spot); }

bool is_initialised_global(const Spot *spot) { return is_global(spot) && spot->node->operand; }

bool has_assembler_name(const Spot *spot) {
    return is(spot->parent, NODE_PROGRAM) &&
           is_among(spot->node->name,
                    " rax rbx rcx rdx rsi rdi rsp rbp rip eax ebx ecx edx ax bx "
                    "cx dx si di sp bp al bl cl dl ah r8 r9 r10 r11 r12 offset "
                    "byte word ptr and or not xor mod shl shr eq ne lt le gt ge ");
}

/* Is the name declared by one of the items that come before `end`? */
static bool declares(Nodes items, const Node *end, const Name *name) {
    for (uint32_t i = 0; i < items.count && items.at[i] != end; i++) {
        const Node *item = items.at[i];
        if (item->kind == NODE_CDECL && item->name == name) return true;
        if (item->kind == NODE_CLOCAL && declares(item->items, NULL, name)) return true;
    }
    return false;
}

bool hides_a_local(const Spot *spot) {
    const Name *name = spot->node->name;
    if (!is_local(spot)) return false;
    for (; !is(spot, NODE_CFUN); spot = spot->parent) {
        const Node *scope = spot->parent->node;
        if (declares(scope->items, spot->node, name)) return true;
        if (scope->kind == NODE_CATCH && scope->operand && scope->operand->name == name)
            return true;
    }
    return false;
}

bool binds_a_globals_name(const Spot *spot) {
    return is_binding(spot) && declares(spot->program->root->items, NULL, spot->node->name);
}

bool hides_a_global(const Spot *spot) { return is_local(spot) && binds_a_globals_name(spot); }

bool is_parameter_like_a_global(const Spot *spot) {
    return is(spot->parent, NODE_CFUN) && binds_a_globals_name(spot);
}

bool hides_any_variable(const Spot *spot) { return hides_a_local(spot) || hides_a_global(spot); }

/* ---- Loops and switches */

bool is_branch(const Spot *spot) { return is(spot, NODE_CIF) || is(spot, NODE_EIF); }

bool is_loop(const Spot *spot) { return is(spot, NODE_CWHILE); }

bool is_breakable(const Spot *spot) { return is(spot, NODE_CWHILE) || is(spot, NODE_CSWITCH); }

static const Spot *nearest_breakable(const Spot *spot) {
    do spot = spot->parent;
    while (spot && !is_breakable(spot));
    return spot;
}

bool is_inner_loop(const Spot *spot) { return is_loop(spot) && enclosing(spot, NODE_CWHILE); }

bool is_inner_breakable(const Spot *spot) { return is_breakable(spot) && nearest_breakable(spot); }

bool breaks_loop(const Spot *spot) {
    return is(spot, NODE_CBREAK) && is(nearest_breakable(spot), NODE_CWHILE);
}

bool breaks_switch(const Spot *spot) { return is(spot, NODE_CBREAK) && !breaks_loop(spot); }

bool continues_from_switch(const Spot *spot) {
    return is(spot, NODE_CCONTINUE) && is(nearest_breakable(spot), NODE_CSWITCH);
}

bool is_switch_subject(const Spot *spot) {
    return is(spot->parent, NODE_CSWITCH) && node_is_expression(spot->node);
}

bool is_case_body(const Spot *spot) { return is(spot->parent, NODE_CASE) && is(spot, NODE_CBLOCK); }

bool is_default(const Spot *spot) { return is(spot, NODE_CASE) && !spot->node->operand; }

/* ---- Exceptions */

bool is_try(const Spot *spot) { return is(spot, NODE_CTRY); }

bool is_finally(const Spot *spot) {
    return is_try(spot->parent) && spot->parent->node->finally == spot->node;
}

bool is_handler_before_finally(const Spot *spot) {
    return is(spot->parent, NODE_CATCH) && spot->parent->node->body == spot->node &&
           spot->parent->parent->node->finally;
}

bool is_handler(const Spot *spot) { return is(spot, NODE_CATCH); }

bool has_two_handlers(const Spot *spot) { return is_try(spot) && spot->node->items.count >= 2; }

bool is_thrown_value(const Spot *spot) { return is(spot->parent, NODE_CTHROW); }

bool names_an_exception(const Spot *spot) {
    return (is(spot, NODE_CTHROW) || is(spot, NODE_CATCH)) && spot->node->name;
}
