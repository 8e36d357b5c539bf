/* The declarations of the top level. */
#include <string.h>

#include "languages/c0/parser/checker.h"
#include "support/deep_stack.h"
#include "support/hash.h"

#define HASH_ARENA (checker->arena)

typedef struct FieldEntry {
    uint64_t key;
    const Declarator *field;
    UT_hash_handle hh;
} FieldEntry;

static uint64_t key_of(const Type *structure, const Name *field) {
    return (uint64_t)structure->tag->id << 32 | field->id;
}

const Declarator *c0_find_field(const Checker *checker, const Type *structure, const Name *name) {
    if (structure->kind != TYPE_STRUCT) return NULL;
    uint64_t key = key_of(structure, name);
    FieldEntry *entry;
    HASH_FIND(hh, checker->fields, &key, sizeof key, entry);
    return entry ? entry->field : NULL;
}

static void add_field(Checker *checker, const Type *structure, const Declarator *field) {
    FieldEntry *entry = ARENA_NEW(checker->arena, FieldEntry);
    *entry = (FieldEntry){key_of(structure, field->name), .field = field};
    HASH_ADD(hh, checker->fields, key, sizeof entry->key, entry);
}

Type *c0_require_small(Checker *checker, Type *type, Span span, const char *what) {
    if (type_is_small(type)) return type;
    if (type->kind == TYPE_VOID)
        REFUSE(checker, span, "%s cannot be void", what);
    else
        REFUSE(checker, span, "%s cannot be a %s, which is a large type; use a pointer to it", what,
               TYPE(checker, type));
    return basic(checker, TYPE_WRONG);
}

bool c0_require_defined(Checker *checker, const Type *type, Span span, const char *use) {
    if (type->kind != TYPE_STRUCT || span_is_known(type->definition)) return true;
    REFUSE(checker, span, "%s must be defined before it is %s", TYPE(checker, type), use);
    return false;
}

static void check_struct(Checker *checker, const Top *top) {
    Type *structure = top->head.type;
    if (span_is_known(structure->definition)) {
        REFUSE(checker, top->head.span, "%s is defined twice", TYPE(checker, structure));
        NOTE(checker, structure->definition, "this is the first definition");
        return;
    }
    for (uint32_t i = 0; i < top->members.count; i++) {
        Declarator *field = &top->members.at[i];
        if (field->type->kind == TYPE_VOID)
            field->type = c0_require_small(checker, field->type, field->span, "a field");
        c0_require_defined(checker, field->type, field->span, "the type of a field");
        if (c0_find_field(checker, structure, field->name))
            REFUSE(checker, field->span, "%s has two fields named '%s'", TYPE(checker, structure),
                   NAME(checker, field->name));
        else
            add_field(checker, structure, field);
    }
    c0_lay_out(structure, top->members);
    structure->definition = top->head.span;
}

static void note_declaration(Checker *checker, const Function *function) {
    if (span_is_known(function->span))
        NOTE(checker, function->span, "'%s' is declared here", function->title);
}

/* The parser has seen to every name that comes after the typedef. */
static void check_typedef(Checker *checker, const Top *top) {
    const Function *function = c0_symbol(checker->program, top->head.name)->function;
    if (!function) return;
    REFUSE(checker, top->head.span, "'%s' is already the name of a function", function->title);
    note_declaration(checker, function);
}

static Function *declare(Checker *checker, const Top *top) {
    Function *function = ARENA_NEW(checker->arena, Function);
    *function = (Function){.name = top->head.name,
                           .title = NAME(checker, top->head.name),
                           .result = top->head.type,
                           .parameters = top->members,
                           .span = top->head.span,
                           .is_in_header = top->is_in_header};
    return function;
}

static Function *add_function(Checker *checker, Function *function) {
    LIST_PUSH(checker->arena, &checker->program->functions, function);
    return c0_symbol(checker->program, function->name)->function = function;
}

static bool is_same(const Type *a, const Type *b) {
    return a == b || a->kind == TYPE_WRONG || b->kind == TYPE_WRONG;
}

static bool agrees(const Function *function, const Top *top) {
    bool is_alike = is_same(function->result, top->head.type) &&
                    function->parameters.count == top->members.count;
    for (uint32_t i = 0; is_alike && i < top->members.count; i++)
        is_alike = is_same(function->parameters.at[i].type, top->members.at[i].type);
    return is_alike;
}

/* What is wrong with declaring the function again, or NULL. */
static const char *conflict(const Function *function, const Top *top) {
    bool is_main = strcmp(function->name->text, "main") == 0;
    if (is_main && top->is_in_header) return "belongs to the program, and not to its header";
    if (!agrees(function, top))
        return is_main ? "must be `int main()`" : "is declared again with other types";
    if (top->body && function->is_in_header) return "is in the header, so it cannot be defined";
    return top->body && function->body ? "is defined twice" : NULL;
}

static void check_function(Checker *checker, Top *top) {
    if (top->head.type->kind != TYPE_VOID)
        top->head.type = c0_require_small(checker, top->head.type, top->head.span, "a result");
    for (uint32_t i = 0; i < top->members.count; i++) {
        Declarator *parameter = &top->members.at[i];
        parameter->type =
            c0_require_small(checker, parameter->type, parameter->span, "a parameter");
    }
    Function *function = c0_symbol(checker->program, top->head.name)->function;
    const char *fault = function ? conflict(function, top) : NULL;
    if (fault) {
        REFUSE(checker, top->head.span, "'%s' %s", function->title, fault);
        note_declaration(checker, function);
        if (!function->body) function->body = top->body;
        function = declare(checker, top);
    } else if (!function) {
        function = add_function(checker, declare(checker, top));
    }
    if (top->body) {
        if (top->is_in_header) REFUSE(checker, top->head.span, "a header cannot define a function");
        function->body = top->body;
        function->parameters = top->members;
        function->span = top->head.span;
    }
    c0_check_body(checker, function, top);
}

static void check_definitions(Checker *checker, const Function *main) {
    Program *program = checker->program;
    if (!main->body) {
        const Source *file = program->base.sources.files.at[0];
        REFUSE(checker, (Span){file->base, file->base, 0}, "the program defines no `int main()`");
    }
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const Function *function = program->functions.at[i];
        if (function->body || function->is_in_header || function == main ||
            !span_is_known(function->first_call))
            continue;
        REFUSE(checker, function->first_call, "'%s' is called, but never defined", function->title);
        note_declaration(checker, function);
    }
}

static void check_program(void *context) {
    Program *program = context;
    Checker checker = {program, .arena = &program->base.arena};
    Names *names = &program->base.names;
    program->forgeable = c0_symbol(program, names_intern_string(names, "dub"))->structure;
    Top implicit = {
        .head = {basic(&checker, TYPE_INT), .name = names_intern_string(names, "main")}};
    Function *main = add_function(&checker, declare(&checker, &implicit));
    for (uint32_t i = 0; i < program->tops.count; i++) {
        Top *top = &program->tops.at[i];
        switch (top->kind) {
        case TOP_FUNCTION: check_function(&checker, top); break;
        case TOP_TYPEDEF: check_typedef(&checker, top); break;
        case TOP_STRUCT: check_struct(&checker, top); break;
        }
    }
    check_definitions(&checker, main);
    Node call = {.kind = NODE_CALL,
                 .slot = 1,
                 .function = main,
                 .type = main->result,
                 .name = main->name,
                 .span = main->span,
                 .is_implied = true};
    program->root = c0_new_node(program, &call, NULL, 0);
}

void c0_check(Program *program) {
    deep_stack_call(&program->base.arena, program->height, check_program, program);
}
