/* Finding the features that a program uses. */
#include <string.h>

#include "tools/oracle/pmc/construct.h"
#include "tools/oracle/pmc/generator/features.h"

typedef struct {
    Arena arena;
    Features used;
    const Symbol *main, *function;
    uint32_t *declarations;   /* in scope, by the id of their name */
    LIST(const Name *) scope; /* the locals among them */
} Survey;

static void note(Survey *survey, bool is_used, Feature feature) {
    if (is_used) survey->used |= feature_with_wholes(feature);
}

static Feature feature_of_operator(Operator op) {
    switch (op) {
    case M_ADDR:
    case M_DEREF: return FEATURE_POINTERS;
    case S_DIV:
    case S_MOD: return FEATURE_DIVISION;
    case S_SHL:
    case S_SHR: return FEATURE_SHIFTS;
    case M_NOT:
    case S_AND:
    case S_OR:
    case S_XOR: return FEATURE_BITWISE;
    case S_INDEX: return FEATURE_ARRAYS;
    default: return operator_is_increment(op) ? FEATURE_INCREMENTS : FEATURE_NONE;
    }
}

static Feature feature_of_conditional(const Node *node) {
    if (node->sugar == SUGAR_NOT_EQUAL) return FEATURE_COMPARISONS;
    return node->sugar == SUGAR_NONE ? FEATURE_TERNARY : FEATURE_LOGIC;
}

static Feature feature_of_loop(const Node *node) {
    if (node->sugar == SUGAR_FOR) return FEATURE_FOR;
    return node->tests_first ? FEATURE_WHILE : FEATURE_DO_WHILE;
}

static Feature feature_of_kind(const Node *node) {
    switch (node->kind) {
    case NODE_CST:
        return node->value == (int32_t)node->value ? FEATURE_NONE : FEATURE_BIG_CONSTANTS;
    case NODE_STRING: return FEATURE_STRINGS;
    case NODE_CMP: return FEATURE_COMPARISONS;
    case NODE_OPSET_VAR:
    case NODE_OPSET_ARRAY:
    case NODE_OPSET_DEREF: return FEATURE_OP_ASSIGN;
    case NODE_EIF: return feature_of_conditional(node);
    case NODE_ESEQ: return node->items.count > 1 ? FEATURE_COMMA : FEATURE_NONE;
    case NODE_CALL: return FEATURE_CALLS;
    case NODE_ASSERT: return FEATURE_ASSERT;
    case NODE_CIF: return FEATURE_IF;
    case NODE_CLOCAL: return FEATURE_LOCALS;
    case NODE_CWHILE: return feature_of_loop(node);
    case NODE_CBREAK: return FEATURE_BREAK;
    case NODE_CCONTINUE: return FEATURE_CONTINUE;
    case NODE_CSWITCH: return FEATURE_SWITCH;
    case NODE_CTHROW: return FEATURE_EXCEPTIONS;
    case NODE_CTRY: return node->finally ? FEATURE_FINALLY : FEATURE_EXCEPTIONS;
    case NODE_CDECL: return node->operand ? FEATURE_INITIALISERS : FEATURE_NONE;
    case NODE_CFUN: return node->is_variadic ? FEATURE_VARARGS : FEATURE_NONE;
    default: return FEATURE_NONE;
    }
}

/* A compiler has to know these by name, to keep their result whole or to extend its sign. */
static bool needs_its_width(const Symbol *callee) {
    static const char *const signed_ints[] = {"scanf", "fscanf", "sscanf", "getchar",
                                              "getc",  "fgetc",  "atoi",   "strcmp"};
    const char *name = callee->name->text;
    for (size_t i = 0; callee->kind == SYMBOL_LIBRARY && i < COUNT_OF(signed_ints); i++)
        if (strcmp(name, signed_ints[i]) == 0) return true;
    return construct_result(callee) == GIVES_LONG
               ? strcmp(name, "strlen") != 0
               : construct_result(callee) == GIVES_POINTER && strcmp(name, "malloc") != 0;
}

static bool is_dropped(const Node *parent, const Node *child) {
    return parent->kind == NODE_CEXPR ||
           (parent->kind == NODE_ESEQ && parent->items.at[parent->items.count - 1] != child);
}

static void survey_symbol(Survey *survey, const Node *node, const Symbol *symbol) {
    bool is_variable = symbol->kind == SYMBOL_LOCAL || symbol->kind == SYMBOL_GLOBAL;
    bool is_call = node->kind == NODE_CALL, is_function = node->kind == NODE_CFUN;
    if (is_function) survey->function = symbol;
    note(survey, !symbol->declaration, FEATURE_LIBRARY);
    note(survey, symbol->declaration && symbol->kind == SYMBOL_GLOBAL, FEATURE_GLOBALS);
    note(survey, is_function && symbol != survey->main, FEATURE_FUNCTIONS);
    note(survey, is_call && symbol == survey->function, FEATURE_RECURSION);
    note(survey,
         is_call && symbol->kind == SYMBOL_FUNCTION &&
             symbol->declaration->span.begin > node->span.begin,
         FEATURE_FORWARD_CALLS);
    note(survey, is_variable ? is_call : node->kind == NODE_VAR, FEATURE_FUNCTION_POINTERS);
    note(survey, node->items.count > FEW_ARGUMENTS, FEATURE_MANY_ARGUMENTS);
    if (node->kind == NODE_CDECL && symbol->kind == SYMBOL_LOCAL) {
        note(survey, survey->declarations[node->name->id]++ > 0, FEATURE_SHADOWING);
        LIST_PUSH(&survey->arena, &survey->scope, node->name);
    }
}

static void survey_node(Survey *survey, const Node *node) {
    bool is_indexed = node->sugar == SUGAR_INDEXED_STORE;
    bool stores_through = node->kind == NODE_SET_DEREF || node->kind == NODE_OPSET_DEREF;
    note(survey, true, feature_of_kind(node));
    note(survey, true, feature_of_operator(node->op));
    note(survey, node->kind == NODE_SET_ARRAY || node->kind == NODE_OPSET_ARRAY, FEATURE_ARRAYS);
    note(survey, stores_through && !is_indexed, FEATURE_POINTERS);
    if (node->symbol) survey_symbol(survey, node, node->symbol);

    uint32_t outer = survey->scope.count;
    for (Children each = tree_children(node); tree_next(&each);) {
        if (each.child->kind == NODE_CALL && !is_dropped(node, each.child))
            note(survey, needs_its_width(each.child->symbol), FEATURE_LIBRARY_WIDTHS);
        /* The source has neither the & of b[i] = e nor the message of an assert. */
        if (is_indexed && each.child == node->address)
            survey_node(survey, each.child->operand);
        else if (node->kind != NODE_ASSERT || each.child != node->message)
            survey_node(survey, each.child);
    }
    while (node->kind != NODE_CLOCAL && survey->scope.count > outer)
        survey->declarations[survey->scope.at[--survey->scope.count]->id]--;
}

Features features_used(const Program *program) {
    Survey survey = {.main = program->main};
    survey.declarations = ARENA_ARRAY(&survey.arena, uint32_t, program->base.names.by_id.count);
    for (uint32_t i = 0; i < program->root->items.count; i++)
        survey.declarations[program->root->items.at[i]->name->id] = 1;
    survey_node(&survey, program->root);
    arena_free(&survey.arena);
    return survey.used;
}
