/* The types of expressions, and the variables that they read. */
#include "languages/c0/parser/checker.h"
#include "support/near_name.h"

enum { MOST_CANDIDATES = 1000 };

static Type *wrong(const Checker *checker) { return basic(checker, TYPE_WRONG); }

static bool fits(const Type *given, const Type *wanted) {
    return given == wanted || given->kind == TYPE_WRONG || wanted->kind == TYPE_WRONG ||
           (given->kind == TYPE_NULL && wanted->kind == TYPE_POINTER);
}

COLD static void refuse_type(Checker *checker, const Node *e, const char *what,
                             const char *wanted) {
    if (e->type->kind != TYPE_WRONG)
        REFUSE(checker, e->span, "%s must be %s, but this is %s", what, wanted,
               TYPE(checker, e->type));
}

void c0_check_against(Checker *checker, Node *e, const Type *wanted, const char *what) {
    if (!fits(c0_check_expression(checker, e), wanted))
        refuse_type(checker, e, what, TYPE(checker, wanted));
}

COLD static void refuse_undeclared(Checker *checker, const Node *node) {
    const Program *program = checker->program;
    bool is_call = node->kind == NODE_CALL;
    uint32_t count = is_call ? program->functions.count : checker->scope.count;
    if (program->base.diagnostics.errors >= MAX_DIAGNOSTICS) count = 0;
    NearName near = near_name_start(NAME(checker, node->name));
    for (uint32_t i = 0; i < count && i < MOST_CANDIDATES; i++)
        near_name_offer(&near, is_call ? program->functions.at[i]->title
                                       : checker->scope.at[i]->declared.name->text);
    REFUSE(checker, node->span, "'%s' is not declared%s", near.wanted,
           near.best ? arena_printf(checker->arena, "; did you mean '%s'?", near.best)
           : is_call ? "; a function or its prototype must come before a call"
                     : "");
}

Variable *c0_resolve_variable(Checker *checker, Node *node) {
    const Symbol *symbol = c0_symbol(checker->program, node->name);
    if (symbol->variable)
        node->slot = symbol->variable->slot;
    else if (symbol->function)
        REFUSE(checker, node->span, "'%s' is a function, which can only be called",
               symbol->function->title);
    else
        refuse_undeclared(checker, node);
    return symbol->variable;
}

static uint32_t line_of(const Checker *checker, const Node *node) {
    return sources_line(&checker->program->base.sources, node->span.begin).line;
}

COLD static void refuse_unassigned(Checker *checker, const Node *e, const Variable *variable) {
    const Node *cause = variable->lost_in, *arm = variable->bare_arm;
    const char *name = NAME(checker, e->name);
    if (!cause) {
        REFUSE(checker, e->span, "'%s' is read before it is assigned", name);
        return;
    }
    const char *format = "'%s' may be read before it is assigned: the %s at line %u %s";
    bool is_missing = arm && arm->kind == NODE_NOP && arm->is_implied;
    if (!arm)
        REFUSE(checker, e->span, format, name, "loop", line_of(checker, cause),
               "sets it, but a loop may not run at all");
    else if (is_missing)
        REFUSE(checker, e->span, format, name, "`if`", line_of(checker, cause),
               "has no `else` to set it");
    else
        REFUSE(checker, e->span, format, name, arm == cause->parts[1] ? "first arm" : "`else`",
               line_of(checker, arm), "does not set it");
}

static Type *check_variable(Checker *checker, Node *e) {
    Variable *variable = c0_resolve_variable(checker, e);
    if (!variable) return wrong(checker);
    if (!variable->is_assigned && variable->slot >= checker->returned) {
        refuse_unassigned(checker, e, variable);
        variable->is_assigned = true; /* once is enough */
    }
    return variable->declared.type;
}

static Type *check_operands(Checker *checker, Node *e, TypeKind operands, TypeKind result) {
    const char *what = operands == TYPE_INT ? "an operand of arithmetic or of an ordering"
                                            : "an operand of !, && or ||";
    for (uint32_t i = 0; i < e->count; i++)
        c0_check_against(checker, e->parts[i], basic(checker, operands), what);
    return basic(checker, result);
}

/* The one small type of the last two parts, as == and ?: need. */
static Type *check_alike(Checker *checker, Node *e, const char *what) {
    Type *types[2];
    for (uint32_t i = 0; i < 2; i++) {
        Node *part = e->parts[e->count - 2 + i];
        types[i] = c0_require_small(checker, c0_check_expression(checker, part), part->span, what);
    }
    if (fits(types[0], types[1])) return types[1];
    if (fits(types[1], types[0])) return types[0];
    REFUSE(checker, e->span, "%s must have the type of the other, but these are %s and %s", what,
           TYPE(checker, types[0]), TYPE(checker, types[1]));
    return wrong(checker);
}

static Type *check_binop(Checker *checker, Node *e) {
    if (e->op != OP_EQ && e->op != OP_NE)
        return check_operands(checker, e, TYPE_INT, e->op < OP_LT ? TYPE_INT : TYPE_BOOL);
    check_alike(checker, e, "an operand of == or !=");
    return basic(checker, TYPE_BOOL);
}

/* NULL after an error. */
static Function *resolve_callee(Checker *checker, const Node *e) {
    const Symbol *symbol = c0_symbol(checker->program, e->name);
    Function *function = symbol->function;
    if (symbol->variable) {
        REFUSE(checker, e->span, "'%s' is a variable here, so it cannot be called",
               NAME(checker, e->name));
        return NULL;
    }
    if (!function) {
        refuse_undeclared(checker, e);
        return NULL;
    }
    if (!span_is_known(function->first_call)) function->first_call = e->span;
    uint32_t count = function->parameters.count;
    if (e->count != count)
        REFUSE(checker, e->span, "'%s' takes %u argument%s, not %u", function->title, count,
               count == 1 ? "" : "s", e->count);
    return function;
}

/* The arguments are gathered where the callee's η will be, after one slot for the call itself. */
static Type *check_call(Checker *checker, Node *e) {
    const Function *function = e->function = resolve_callee(checker, e);
    uint32_t before = checker->gathered;
    e->slot = checker->scope.count + ++checker->gathered;
    for (uint32_t i = 0; i < e->count; i++, checker->gathered++) {
        bool is_known = function && e->count == function->parameters.count;
        c0_check_against(checker, e->parts[i],
                         is_known ? function->parameters.at[i].type : wrong(checker),
                         "this argument");
    }
    checker->gathered = before;
    if (e->slot + e->count > checker->program->frame_slots)
        checker->program->frame_slots = e->slot + e->count;
    return function ? function->result : wrong(checker);
}

static Type *check_allocation(Checker *checker, Node *e) {
    if (e->type->element) c0_require_defined(checker, e->type->element, e->span, "allocated");
    if (e->count) c0_check_against(checker, e->parts[0], basic(checker, TYPE_INT), "a length");
    return e->type;
}

Type *c0_check_address(Checker *checker, Node *address, Node *use) {
    Type *type = c0_check_expression(checker, address);
    if (type->kind == TYPE_POINTER) {
        use->may_be_forged =
            type->element == checker->program->forgeable && !node_is_address(address);
        return type->element;
    }
    if (type->kind == TYPE_NULL)
        REFUSE(checker, address->span, "this can only be NULL, so what it points to has no type");
    else
        refuse_type(checker, address, "what * or -> follows", "a pointer");
    return wrong(checker);
}

/* Only a LOAD can have a struct's type. So e.f selects from the address in it. */
static Type *check_whole(Checker *checker, Node *e) {
    Node *whole = e->parts[0];
    if (!e->is_dotted) return c0_check_address(checker, whole, e);
    Type *type = c0_check_expression(checker, whole);
    if (type->kind != TYPE_STRUCT) return type;
    e->parts[0] = whole->parts[0];
    e->may_be_forged = whole->may_be_forged;
    return type;
}

static Type *check_field(Checker *checker, Node *e) {
    const Type *type = check_whole(checker, e);
    if (type->kind == TYPE_WRONG ||
        !c0_require_defined(checker, type, e->span, "asked for a field"))
        return wrong(checker);
    const Declarator *field = c0_find_field(checker, type, e->name);
    if (!field) {
        bool wants_arrow = e->is_dotted && type->kind == TYPE_POINTER;
        REFUSE(checker, e->span, "%s has no field '%s'%s", TYPE(checker, type),
               NAME(checker, e->name), wants_arrow ? "; through a pointer, write ->" : "");
        return wrong(checker);
    }
    e->bytes = field->offset;
    return c0_derived_type(checker->arena, TYPE_POINTER, field->type);
}

static Type *check_index(Checker *checker, Node *e) {
    const Type *array = c0_check_expression(checker, e->parts[0]);
    c0_check_against(checker, e->parts[1], basic(checker, TYPE_INT), "an index");
    if (array->kind != TYPE_ARRAY) {
        refuse_type(checker, e->parts[0], "what is indexed", "an array");
        return wrong(checker);
    }
    e->bytes = array->element->room;
    return c0_derived_type(checker->arena, TYPE_POINTER, array->element);
}

static Type *type_of(Checker *checker, Node *e) {
    TypeKind unary = e->op == OP_NOT ? TYPE_BOOL : TYPE_INT;
    switch (e->kind) {
    case NODE_VAR: return check_variable(checker, e);
    case NODE_UNOP: return check_operands(checker, e, unary, unary);
    case NODE_BINOP: return check_binop(checker, e);
    case NODE_AND:
    case NODE_OR: return check_operands(checker, e, TYPE_BOOL, TYPE_BOOL);
    case NODE_COND:
        c0_check_against(checker, e->parts[0], basic(checker, TYPE_BOOL), "a condition");
        return check_alike(checker, e, "an arm of ?:");
    case NODE_CALL: return check_call(checker, e);
    case NODE_ALLOC:
    case NODE_ARRAY: return check_allocation(checker, e);
    case NODE_LOAD: return c0_check_address(checker, e->parts[0], e);
    case NODE_FIELD: return check_field(checker, e);
    case NODE_INDEX: return check_index(checker, e);
    default: return e->type;
    }
}

Type *c0_check_expression(Checker *checker, Node *e) { return e->type = type_of(checker, e); }
