/* The grammar's actions for programs, functions and declarations. */
#include "parser/dialects/dialect.h"
#include "parser/grammar/actions.h"
#include "parser/grammar/token_classes.h"
#include "parser/refuse.h"

static bool defines_main(Nodes definitions) {
    for (uint32_t i = 0; i < definitions.count; i++)
        if (definitions.at[i]->kind == NODE_CFUN && !strcmp(definitions.at[i]->name->text, "main"))
            return true;
    return false;
}

/* The functions, and the declarations above them, go to the top level; the rest becomes main. */
Node *action_snippet(Parser *parser, Nodes items, Node *value) {
    Program *program = parser->program;
    Arena *arena = &program->base.arena;
    uint32_t top_level = items.count;
    while (top_level > 0 && items.at[top_level - 1]->kind != NODE_CFUN) top_level--;

    Nodes definitions = NO_NODES, body = NO_NODES;
    for (uint32_t i = 0; i < items.count; i++) {
        Node *item = items.at[i];
        if (item->kind == NODE_CLOCAL && i < top_level)
            definitions = action_globals(parser, definitions, item);
        else if (item->kind == NODE_CFUN)
            LIST_PUSH(arena, &definitions, item);
        else
            LIST_PUSH(arena, &body, item);
    }
    if (value) LIST_PUSH(arena, &body, build_expression_statement(arena, value));
    program->ends_with_value = value != NULL;
    program->is_snippet = body.count > 0 || !defines_main(definitions);
    if (!program->is_snippet) return build_program(arena, definitions);

    const Name *main = names_intern_string(&program->base.names, "main");
    Node *wrapper = build_function(arena, main, NO_NODES, false, build_block(arena, body));
    wrapper->name_span = wrapper->span;
    return build_program(arena, build_append(arena, definitions, wrapper));
}

Nodes action_globals(Parser *parser, Nodes definitions, Node *declaration) {
    for (uint32_t i = 0; i < declaration->items.count; i++)
        LIST_PUSH(&parser->program->base.arena, &definitions, declaration->items.at[i]);
    return definitions;
}

void action_stray_semicolon(Parser *parser, const Token *semicolon) {
    dialect_use(parser->program, CONSTRUCT_STRAY_SEMICOLON, semicolon->span);
}

/* The words of a type may repeat only as in `long long int`. */
static void check_type(Parser *parser, const Token *word) {
    bool has_int = false, has_long = false, has_other = false;
    for (; token_is_specifier(word); word++) {
        if (!token_is_type(word)) continue;
        bool is_other = word->kind == TOKEN_CHAR || word->kind == TOKEN_VOID;
        if (has_other || (has_int && word->kind != TOKEN_LONG) || (has_long && is_other)) {
            REFUSE(parser->program, word->span, "expected a name, not a second type");
            return;
        }
        has_int |= word->kind == TOKEN_INT;
        has_long |= word->kind == TOKEN_LONG;
        has_other |= is_other;
    }
}

Node *action_signature(Parser *parser, const Token *name, Nodes parameters, const Token *close) {
    const Token *inside = name + 2;
    bool says_void = inside->kind == TOKEN_VOID && inside + 1 == close;
    Node *signature =
        build_function(&parser->program->base.arena, name->spelling,
                       says_void ? NO_NODES : parameters, close[-1].kind == TOKEN_ELLIPSIS, NULL);
    signature->name_span = name->span;
    signature->sugar = inside == close ? SUGAR_NO_PARAMETERS : SUGAR_PROTOTYPE;
    return between(name, signature, close);
}

Node *action_function(Parser *parser, const Token *type, Node *signature, Node *body) {
    check_type(parser, type);
    Nodes named = NO_NODES;
    for (Children each = tree_children(signature); tree_next(&each);) {
        if (each.child->name)
            LIST_PUSH(&parser->program->base.arena, &named, each.child);
        else
            diagnostics_error(&parser->program->base.diagnostics, each.child->span,
                              "this parameter needs a name");
    }
    Node *function = build_function(&parser->program->base.arena, signature->name, named,
                                    signature->is_variadic, body);
    function->name_span = signature->name_span;
    return from(type, function);
}

Node *action_prototype(Node *signature) {
    signature->kind = NODE_CDECL;
    signature->items = NO_NODES;
    signature->is_variadic = false;
    return build_measure(signature);
}

Node *action_parameter(Parser *parser, const Token *type, const Token *name) {
    check_type(parser, type);
    if (!name) return from(type, build_declaration(&parser->program->base.arena, NULL, NULL));
    if (name[1].kind == TOKEN_LBRACKET)
        dialect_use(parser->program, CONSTRUCT_ARRAY_PARAMETER, name[1].span);
    return action_declarator(parser, name);
}

Node *action_declarator(Parser *parser, const Token *name) {
    Node *declarator = build_declaration(&parser->program->base.arena, name->spelling, NULL);
    declarator->name_span = name->span;
    return from(name, declarator);
}

Node *action_array(Parser *parser, const Token *name) {
    const Token *size = name + 2;
    bool is_one_token = size->kind != TOKEN_RBRACKET && size[1].kind == TOKEN_RBRACKET;
    REFUSE_FOREIGN(parser->program, name->span, "±C has no array declarations; use malloc(%s * 8)",
                   is_one_token ? size->spelling->text : "n");
    return action_declarator(parser, name);
}

/* With an initialiser, `int f()` is a variable whatever else is called f. */
Node *action_initialise(Node *declarator, Node *initialiser) {
    declarator->operand = initialiser;
    return build_measure(build_over(declarator, initialiser->span));
}

Nodes action_also(Parser *parser, Nodes declarators, const Token *comma, Node *declarator) {
    if (comma[1].kind == TOKEN_STAR)
        dialect_use(parser->program, CONSTRUCT_DECLARATOR_STAR, comma[1].span);
    return build_append(&parser->program->base.arena, declarators, declarator);
}

Node *action_declaration(Parser *parser, const Token *type, Nodes declarators, const Token *end) {
    check_type(parser, type);
    parser->declaration = type;
    return between(type, build_local(&parser->program->base.arena, declarators), end);
}

Node *action_local(Parser *parser, Node *declaration) {
    for (const Token *word = parser->declaration; token_is_specifier(word); word++)
        if (word->kind == TOKEN_STATIC)
            REFUSE_FOREIGN(parser->program, word->span,
                           "±C has no static local variables; use a global");
    return declaration;
}
