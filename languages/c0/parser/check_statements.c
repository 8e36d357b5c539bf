/* The types in statements, their scopes, what they are sure to assign, and whether they return. */
#include "languages/c0/parser/checker.h"

static bool check(Checker *checker, Node *s);

static Variable *declare(Checker *checker, Declarator declared) {
    Symbol *symbol = c0_symbol(checker->program, declared.name);
    Variable *variable = ARENA_NEW(checker->arena, Variable);
    *variable = (Variable){declared, checker->scope.count, .hidden = symbol->variable};
    if (symbol->variable) {
        REFUSE(checker, declared.span, "'%s' is already declared, and no variable may hide another",
               NAME(checker, declared.name));
        NOTE(checker, symbol->variable->declared.span, "this is the first declaration");
    }
    LIST_PUSH(checker->arena, &checker->scope, variable);
    if (checker->returned > variable->slot) checker->returned = variable->slot;
    if (checker->scope.count > checker->program->frame_slots)
        checker->program->frame_slots = checker->scope.count;
    return symbol->variable = variable;
}

static void undeclare(Checker *checker) {
    const Variable *variable = checker->scope.at[--checker->scope.count];
    c0_symbol(checker->program, variable->declared.name)->variable = variable->hidden;
}

static void mark_assigned(Checker *checker, Variable *variable) {
    if (!variable->is_assigned) LIST_PUSH(checker->arena, &checker->assigned, variable);
    variable->is_assigned = true;
}

static void check_assigned_value(Checker *checker, Node *e, const Type *wanted) {
    c0_check_against(checker, e, wanted, "the assigned value");
}

/* The initialiser is checked before the name is in scope. */
static bool check_declaration(Checker *checker, Node *s) {
    s->type = c0_require_small(checker, s->type, s->span, "a variable");
    if (s->initialiser) check_assigned_value(checker, s->initialiser->parts[0], s->type);
    s->slot = declare(checker, (Declarator){s->type, s->name, .span = s->span})->slot;
    bool returns = check(checker, s->parts[0]);
    undeclare(checker);
    return returns;
}

static void check_assignment(Checker *checker, Node *s) {
    Variable *variable = c0_resolve_variable(checker, s);
    s->type = variable ? variable->declared.type : basic(checker, TYPE_WRONG);
    if (!s->is_implied) check_assigned_value(checker, s->parts[0], s->type);
    if (variable) mark_assigned(checker, variable);
}

static void check_assign_op(Checker *checker, Node *s) {
    Node *assignment = s->unfolded, *operation = assignment->parts[0];
    assignment->type = c0_check_expression(checker, operation);
    assignment->slot = operation->parts[0]->slot;
}

static void check_store(Checker *checker, Node *s) {
    Node *address = s->parts[0];
    s->type = c0_require_small(checker, c0_check_address(checker, address, s), address->span,
                               "what is assigned");
    if (s->op && s->type->kind != TYPE_INT && s->type->kind != TYPE_WRONG) {
        REFUSE(checker, address->span, "op=, ++ and -- need an int, but this is %s",
               TYPE(checker, s->type));
        s->type = basic(checker, TYPE_WRONG);
    }
    check_assigned_value(checker, s->parts[1], s->type);
}

static void check_condition(Checker *checker, Node *s) {
    c0_check_against(checker, s->parts[0], basic(checker, TYPE_BOOL), "a condition");
}

/* What one arm of an `if`, or the body of a loop, has added to `checker->assigned`. */
typedef struct {
    uint32_t begin, end;
    bool assigns_all; /* of the variables around it, by a `return` */
    bool returns;
} Branch;

/* Afterwards its variables are unassigned again, but they are still in the list. */
static Branch check_branch(Checker *checker, const Node *s, Node *arm, const Node *other_arm) {
    uint32_t returned = checker->returned;
    Branch branch = {.begin = checker->assigned.count};
    branch.returns = check(checker, arm);
    branch.end = checker->assigned.count;
    branch.assigns_all = checker->returned >= checker->scope.count;
    checker->returned = returned;
    for (uint32_t i = branch.begin; i < branch.end; i++) {
        Variable *variable = checker->assigned.at[i];
        variable->is_assigned = false;
        variable->lost_in = s;
        variable->bare_arm = other_arm;
    }
    return branch;
}

static bool is_in_scope(const Checker *checker, const Variable *variable) {
    return variable->slot < checker->scope.count && checker->scope.at[variable->slot] == variable;
}

/* It keeps what both arms assign. The later arm to assign a variable has named the other one as
 * its `bare_arm`. */
static bool check_if(Checker *checker, Node *s) {
    check_condition(checker, s);
    Branch first = check_branch(checker, s, s->parts[1], s->parts[2]);
    Branch second = check_branch(checker, s, s->parts[2], s->parts[1]);
    Branch kept = first.assigns_all ? second : first;
    checker->assigned.count = first.begin;
    for (uint32_t i = kept.begin; i < kept.end; i++) {
        Variable *variable = checker->assigned.at[i];
        bool is_in_second = variable->lost_in == s && variable->bare_arm == s->parts[1];
        if (is_in_scope(checker, variable) && (is_in_second || second.assigns_all))
            mark_assigned(checker, variable);
    }
    if (first.assigns_all && second.assigns_all) checker->returned = checker->scope.count;
    return first.returns && second.returns;
}

static void check_while(Checker *checker, Node *s) {
    check_condition(checker, s);
    checker->assigned.count = check_branch(checker, s, s->parts[1], NULL).begin;
}

/* The last expression of a snippet may be a bool too. */
static void check_return(Checker *checker, Node *s) {
    const Function *function = checker->function;
    bool is_void = function->result->kind == TYPE_VOID;
    if (s->is_implied) {
        const Type *type = c0_check_expression(checker, s->parts[0]);
        if (type->kind != TYPE_INT && type->kind != TYPE_BOOL && type->kind != TYPE_WRONG)
            REFUSE(checker, s->span, "only an int or a bool can be printed, but this is %s",
                   TYPE(checker, type));
    } else if (s->count && !is_void) {
        c0_check_against(checker, s->parts[0], function->result, "the result");
    } else if (s->count) {
        REFUSE(checker, s->span, "'%s' is void, so its `return` takes no expression",
               function->title);
    } else if (!is_void) {
        REFUSE(checker, s->span, "'%s' must return %s", function->title,
               TYPE(checker, function->result));
    }
    checker->returned = checker->scope.count;
}

static void check_effect(Checker *checker, Node *e) {
    Type *type = c0_check_expression(checker, e);
    if (type->kind != TYPE_VOID) c0_require_small(checker, type, e->span, "a statement");
}

/* Does it return on every path? */
static bool check(Checker *checker, Node *s) {
    switch (s->kind) {
    case NODE_SEQ: {
        bool returns = check(checker, s->parts[0]);
        return check(checker, s->parts[1]) || returns;
    }
    case NODE_DECL: return check_declaration(checker, s);
    case NODE_IF: return check_if(checker, s);
    case NODE_RETURN:
    case NODE_RETURN_VOID: check_return(checker, s); return true;
    case NODE_ASSIGN: check_assignment(checker, s); break;
    case NODE_ASSIGN_OP: check_assign_op(checker, s); break;
    case NODE_STORE:
    case NODE_UPDATE: check_store(checker, s); break;
    case NODE_EVAL: check_effect(checker, s->parts[0]); break;
    case NODE_WHILE: check_while(checker, s); break;
    case NODE_FOR: check_while(checker, s->unfolded); break;
    case NODE_ASSERT: check_condition(checker, s); break;
    default: break;
    }
    return false;
}

/* Of a prototype it checks that the parameters are distinct. */
void c0_check_body(Checker *checker, const Function *function, const Top *definition) {
    checker->function = function;
    checker->assigned.count = checker->returned = 0;
    for (uint32_t i = 0; i < definition->members.count; i++)
        declare(checker, definition->members.at[i])->is_assigned = true;
    if (definition->body && !check(checker, definition->body) &&
        function->result->kind != TYPE_VOID)
        REFUSE(checker, definition->head.span,
               "'%s' may end without a `return`; an `if` needs one in each arm, and one in a loop "
               "does not count",
               function->title);
    while (checker->scope.count) undeclare(checker);
}
