#include "tools/oracle/pmc/rewrite/guards.h"

#include "tools/oracle/pmc/rewrite/rewriter.h"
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

static bool is_used(const Spot *spot) {
    const Node *parent = spot->parent->node;
    if (parent->kind == NODE_ESEQ)
        return parent->items.at[parent->items.count - 1] == spot->node && is_used(spot->parent);
    return parent->kind != NODE_CEXPR &&
           (parent->kind != NODE_CWHILE || parent->step != spot->node);
}

bool has_used_value(const Spot *spot) { return is_used(spot); }

bool is_sequence(const Spot *spot) { return is(spot, NODE_ESEQ); }

bool is_condition(const Spot *spot) {
    const Spot *parent = spot->parent;
    return (is(parent, NODE_CIF) || is(parent, NODE_EIF) || is(parent, NODE_CWHILE) ||
            is(parent, NODE_ASSERT)) &&
           parent->node->condition == spot->node;
}

static bool has_effect(const Node *node) {
    if (node_is_store(node) || node->kind == NODE_CALL || operator_is_increment(node->op))
        return true;
    for (Children each = tree_children(node); tree_next(&each);)
        if (has_effect(each.child)) return true;
    return false;
}

static bool is_computed(const Node *node) { return tree_size(node) > 1 || node->kind == NODE_CALL; }

static bool has_operand(const Spot *spot, bool (*is_so)(const Node *)) {
    for (Children each = tree_children(spot->node); tree_next(&each);)
        if (is_so(each.child)) return true;
    return false;
}

static bool takes_a_place(const Node *node) {
    return node->op == M_ADDR || operator_is_increment(node->op);
}

/* The a[i] of a[i], &a[i] or a[i]++, or NULL. A place is seen only from the operator on it. */
static const Node *element_of(const Spot *spot) {
    const Node *node = takes_a_place(spot->node) ? spot->node->operand : spot->node;
    return node->op == S_INDEX && !takes_a_place(spot->parent->node) ? node : NULL;
}

bool indexes_a_call(const Spot *spot) {
    return element_of(spot) && element_of(spot)->left->kind == NODE_CALL;
}

bool indexes_an_expression(const Spot *spot) {
    return element_of(spot) && element_of(spot)->left->kind != NODE_VAR && !indexes_a_call(spot);
}

bool has_computed_index(const Spot *spot) {
    return element_of(spot) && is_computed(element_of(spot)->right);
}

bool is_computed_store(const Spot *spot) {
    return node_is_store(spot->node) && !is(spot, NODE_SET_VAR) && has_operand(spot, is_computed);
}

static bool is_operation(const Spot *spot) {
    return (is(spot, NODE_OP2) && spot->node->op != S_INDEX) || is(spot, NODE_CMP);
}

bool has_operand_with_effect(const Spot *spot) {
    return is_operation(spot) && has_operand(spot, has_effect);
}

bool has_computed_operand(const Spot *spot) {
    return is_operation(spot) && has_operand(spot, is_computed);
}

bool is_untested_condition(const Spot *spot) {
    return is_condition(spot) && !is(spot, NODE_CMP) &&
           spot->parent->node->sugar != SUGAR_NOT_EQUAL && spot->node->sugar != SUGAR_NOT_EQUAL;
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

bool has_argument_with_effect(const Spot *spot) {
    return is_call(spot) && has_operand(spot, has_effect);
}

bool has_computed_argument(const Spot *spot) {
    return is_call(spot) && has_operand(spot, is_computed);
}

bool calls_a_later_function(const Spot *spot) {
    return is_own_call(spot) &&
           spot->node->symbol->declaration->span.begin > spot->node->span.begin;
}

bool has_two_arguments(const Spot *spot) {
    return is(spot, NODE_CALL) && spot->node->items.count >= 2;
}

bool has_stack_arguments(const Spot *spot) {
    return is(spot, NODE_CALL) && spot->node->items.count > REGISTER_ARGUMENTS;
}

bool has_stack_parameters(const Spot *spot) {
    return is(spot, NODE_CFUN) && spot->node->items.count > REGISTER_ARGUMENTS;
}

/* Nearly every program needs these, to show anything. */
static bool is_everyday(const Name *name) {
    return is_among(name, " printf putchar puts fflush malloc exit ");
}

static bool is_rare_library_call(const Spot *spot) {
    return is_library_call(spot) && !is_everyday(spot->node->name);
}

static bool gives(const Spot *spot, Gives type) {
    return is_rare_library_call(spot) && construct_result(spot->node->symbol) == type &&
           is_used(spot);
}

bool gives_library_int(const Spot *spot) { return gives(spot, GIVES_INT); }

bool gives_library_long(const Spot *spot) { return gives(spot, GIVES_LONG); }

bool gives_library_pointer(const Spot *spot) { return gives(spot, GIVES_POINTER); }

bool prints_several_values(const Spot *spot) {
    return is_library_call(spot) && is_among(spot->node->name, " printf ") &&
           spot->node->items.count > 2;
}

bool is_scanning_call(const Spot *spot) {
    return is_library_call(spot) && strstr(spot->node->name->text, "scanf");
}

bool is_other_library_call(const Spot *spot) {
    return is_rare_library_call(spot) && !is_scanning_call(spot) && !gives_library_long(spot) &&
           !gives_library_pointer(spot);
}

bool may_fall_off(const Spot *spot) {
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

static bool is_global(const Spot *spot) {
    return is(spot, NODE_CDECL) && is(spot->parent, NODE_PROGRAM);
}

/* A local, a parameter or the variable of a catch. */
static bool is_binding(const Spot *spot) { return is(spot, NODE_CDECL) && !is_global(spot); }

static bool is_spare(const Node *declaration) {
    return strncmp(declaration->name->text, SPARE, strlen(SPARE)) == 0;
}

bool has_no_spare_local(const Spot *spot) {
    return is(spot, NODE_CLOCAL) && !is_spare(spot->node->items.at[spot->node->items.count - 1]);
}

bool has_adjacent_globals(const Spot *spot) {
    unsigned globals = 0;
    for (uint32_t i = 0; is(spot, NODE_PROGRAM) && i < spot->node->items.count; i++) {
        if (is_spare(spot->node->items.at[i])) return false;
        globals += spot->node->items.at[i]->kind == NODE_CDECL;
    }
    return globals >= 2;
}

bool is_initialised_global(const Spot *spot) { return is_global(spot) && spot->node->operand; }

bool has_assembler_name(const Spot *spot) {
    return spot->node->symbol && spot->node->symbol->declaration &&
           spot->node->symbol->kind != SYMBOL_LOCAL &&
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

static bool has_namesake(const Node *node, const Symbol *symbol) {
    if (node->kind == NODE_CDECL && node->name == symbol->name && node->symbol != symbol)
        return true;
    for (Children each = tree_children(node); tree_next(&each);)
        if (!node_is_expression(each.child) && has_namesake(each.child, symbol)) return true;
    return false;
}

bool names_a_local_with_namesake(const Spot *spot) {
    const Symbol *symbol = spot->node->symbol;
    return symbol && symbol->kind == SYMBOL_LOCAL &&
           (declares(spot->program->root->items, NULL, symbol->name) ||
            has_namesake(enclosing(spot, NODE_CFUN)->node->symbol->declaration, symbol));
}

bool names_a_handlers_namesake(const Spot *spot) {
    const Spot *handler = spot;
    while ((handler = enclosing(handler, NODE_CATCH)))
        if (handler->node->operand && handler->node->operand->symbol == spot->node->symbol)
            return names_a_local_with_namesake(spot);
    return false;
}

/* ---- Loops and switches */

static bool is_loop(const Spot *spot) { return is(spot, NODE_CWHILE); }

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

static bool is_try(const Spot *spot) { return is(spot, NODE_CTRY); }

bool is_finally(const Spot *spot) {
    return is_try(spot->parent) && spot->parent->node->finally == spot->node;
}

bool is_handler_before_finally(const Spot *spot) {
    return is(spot->parent, NODE_CATCH) && spot->parent->node->body == spot->node &&
           spot->parent->parent->node->finally;
}

typedef enum { IN_BODY, IN_HANDLER, IN_FINALLY } Part;

/* The nearest try of the function that has the node in that part, or NULL. */
static const Node *try_around(const Spot *spot, Part part) {
    for (; spot->parent; spot = spot->parent)
        if (is_try(spot->parent) && part == (is_finally(spot)       ? IN_FINALLY
                                             : is(spot, NODE_CATCH) ? IN_HANDLER
                                                                    : IN_BODY))
            return spot->parent->node;
    return NULL;
}

static bool is_jump(const Spot *spot) {
    return is(spot, NODE_CRETURN) || is(spot, NODE_CTHROW) || is(spot, NODE_CBREAK) ||
           is(spot, NODE_CCONTINUE);
}

bool is_busy_in_finally(const Spot *spot) {
    return (is_try(spot) || is_own_call(spot)) && try_around(spot, IN_FINALLY);
}

bool jumps_in_finally(const Spot *spot) { return is_jump(spot) && try_around(spot, IN_FINALLY); }

bool jumps_in_handler(const Spot *spot) { return is_jump(spot) && try_around(spot, IN_HANDLER); }

bool is_try_in_handler(const Spot *spot) { return is_try(spot) && try_around(spot, IN_HANDLER); }

bool is_try_in_try(const Spot *spot) { return is_try(spot) && try_around(spot, IN_BODY); }

bool leaves_try(const Spot *spot) {
    return is_jump(spot) && !is(spot, NODE_CTHROW) && try_around(spot, IN_BODY);
}

bool throws_out_of_main(const Spot *spot) {
    return (is(spot, NODE_CTHROW) || is(spot, NODE_ASSERT)) && !try_around(spot, IN_BODY) &&
           enclosing(spot, NODE_CFUN)->node->symbol == spot->program->main;
}

static bool has_return(const Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        if (has_return(each.child)) return true;
    return node->kind == NODE_CRETURN;
}

bool has_no_return_in_body(const Spot *spot) { return !has_return(spot->node->body); }

bool has_finally(const Spot *spot) { return is_try(spot) && spot->node->finally; }

bool has_two_handlers(const Spot *spot) { return is_try(spot) && spot->node->items.count >= 2; }

bool is_thrown_value(const Spot *spot) { return is(spot->parent, NODE_CTHROW); }

bool throws_computed_value(const Spot *spot) {
    return is(spot, NODE_CTHROW) && has_operand(spot, is_computed);
}

bool names_an_exception(const Spot *spot) {
    return (is(spot, NODE_CTHROW) || is(spot, NODE_CATCH)) && spot->node->name;
}

/* ---- Anything */

bool is_printed_otherwise(const Spot *spot) {
    if (!is(spot, NODE_PROGRAM)) return false;
    Arena arena = {0};
    Program *program = (Program *)spot->program;
    Rewriter copy = {&arena, program, .root = tree_copy(&arena, spot->node)};
    bool differs =
        strcmp(rewriter_source(&copy).chars, program->base.sources.files.at[0]->text) != 0;
    arena_free(&arena);
    return differs;
}

bool can_be_left_out(const Spot *spot) {
    const Node *node = spot->node, *parent = spot->parent ? spot->parent->node : NULL;
    if (!parent || node->sugar == SUGAR_IMPLIED || node->sugar == SUGAR_NOT_EQUAL) return false;
    if (takes_a_place(parent) || parent->kind == NODE_CASE) return false;
    switch (node->kind) {
    case NODE_CST: return node->value != 0 && node->value != 1;
    case NODE_CDECL: return parent->kind == NODE_PROGRAM;
    case NODE_CFUN: return node->symbol != spot->program->main;
    case NODE_CBLOCK: return parent->kind == NODE_CBLOCK && node->sugar != SUGAR_FOR;
    case NODE_CEXPR:
    case NODE_CASE:
    case NODE_CATCH: return false;
    default: return true;
    }
}
