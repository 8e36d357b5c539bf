/* The actions of grammar.y. They turn the source's forms into the machine's, and refuse what the
 * chosen level lacks. */
#include <string.h>

#include "languages/c0/parser/parser.h"

#define REFUSE(parser, ...) diagnostics_error(&(parser)->program->base.diagnostics, __VA_ARGS__)

void c0_require_level(Parser *parser, Level level, Span span, const char *what) {
    Level chosen = parser->program->level;
    if (parser->is_header || chosen == LEVEL_ANY || level <= chosen) return;
    if (span.begin != parser->last_refused)
        REFUSE(parser, span, "L%d has no %s; that comes with L%d", chosen, what, level);
    parser->last_refused = span.begin;
}

static void require_level_of(Parser *parser, const Node *node) {
    static const struct {
        Level level;
        char what[sizeof "expression statements"];
    } NEEDS[NODE_KIND_COUNT] = {
        [NODE_AND] = {L2, "&&"},      [NODE_OR] = {L2, "||"},
        [NODE_COND] = {L2, "?:"},     [NODE_IF] = {L2, "`if`"},
        [NODE_WHILE] = {L2, "loops"}, [NODE_EVAL] = {L2, "expression statements"},
        [NODE_CALL] = {L3, "calls"},  [NODE_ASSERT] = {L3, "`assert`"},
        [NODE_ALLOC] = {L4, "heap"},  [NODE_ARRAY] = {L4, "heap"},
        [NODE_LOAD] = {L4, "heap"},
    };
    if (node->op > OP_MOD && node->op != OP_NEG)
        c0_require_level(parser, L2, node->span, "operators but + - * / %");
    c0_require_level(parser, NEEDS[node->kind].level, node->span, NEEDS[node->kind].what);
}

Node *c0_node(Parser *parser, const Node *model, Node *const *parts, uint32_t count) {
    Node *node = c0_new_node(parser->program, model, parts, count);
    for (uint32_t i = 0; i < count; i++) node->span = span_join(node->span, parts[i]->span);
    require_level_of(parser, node);
    return node;
}

Node *c0_constant(Parser *parser, TypeKind type, const Token *token) {
    if (type == TYPE_BOOL) c0_require_level(parser, L2, token->span, "bool");
    if (type == TYPE_NULL) c0_require_level(parser, L4, token->span, "pointers");
    return c0_node(parser,
                   MODEL(CONST, .number = token->number, .type = &parser->program->types[type],
                         .span = token->span),
                   NULL, 0);
}

Node *c0_parenthesised(Node *inside, Span span) {
    inside->span = span;
    inside->is_parenthesised = true;
    return inside;
}

Node *c0_field(Parser *parser, Node *whole, const Token *selector, const Token *field) {
    const Node *model = MODEL(FIELD, .name = field->name, .span = field->span,
                              .is_dotted = selector->kind == TOKEN_DOT);
    return NODE(parser, MODEL(LOAD, .is_implied = true), NODE(parser, model, whole));
}

Node *c0_element(Parser *parser, Node *array, Node *index, const Token *close) {
    return NODE(parser, MODEL(LOAD, .is_implied = true),
                NODE(parser, MODEL(INDEX, .span = close->span), array, index));
}

Node *c0_nop(Parser *parser, Span span) {
    return c0_node(parser, MODEL(NOP, .span = span, .is_implied = true), NULL, 0);
}

/* It has the place of its first statement, which is where a reader looks. */
static Node *seq(Parser *parser, Node *first, Node *rest) {
    return c0_new_node(parser->program, MODEL(SEQ, .span = first->span), (Node *[]){first, rest},
                       2);
}

Node *c0_declaration(Parser *parser, Declarator variable, Node *value) {
    Node *declaration = c0_node(
        parser, MODEL(DECL, .type = variable.type, .name = variable.name, .span = variable.span),
        NULL, 0);
    if (value)
        declaration->initialiser = NODE(
            parser, MODEL(ASSIGN, .name = variable.name, .span = variable.span, .is_implied = true),
            value);
    return declaration;
}

static bool is_place(const Node *e) {
    while (e->kind == NODE_LOAD) e = e->is_implied ? e->parts[0]->parts[0] : e->parts[0];
    return e->kind == NODE_VAR;
}

Node *c0_assignment(Parser *parser, Node *place, Op op, Node *value) {
    if (!is_place(place))
        REFUSE(parser, place->span,
               "this cannot be assigned; only a variable can, or what *, ->, . and [] reach from "
               "one");
    if (place->kind == NODE_LOAD) {
        const Node *model =
            op ? MODEL(UPDATE, .op = op, .span = place->span) : MODEL(STORE, .span = place->span);
        return NODE(parser, model, place->parts[0], value);
    }
    if (place->kind != NODE_VAR) return c0_nop(parser, place->span);
    const Node *assign = MODEL(ASSIGN, .name = place->name, .span = place->span);
    if (!op) return NODE(parser, assign, value);
    value->is_parenthesised = true; /* as an operand of the unfolded x ⊕ e */
    Node *unfolded = NODE(parser, assign, NODE(parser, MODEL(BINOP, .op = op), place, value));
    return NODE(parser,
                MODEL(ASSIGN_OP, .op = op, .name = place->name, .span = place->span,
                      .unfolded = unfolded, .height = unfolded->height),
                value);
}

Node *c0_increment(Parser *parser, Node *place, const Token *sign) {
    c0_require_level(parser, L2, sign->span, "++ or --");
    if (place->kind == NODE_LOAD && !place->is_implied && !place->is_parenthesised)
        REFUSE(parser, span_join(place->span, sign->span),
               "in C this would change the pointer; to change what it points to, write (*p)%s",
               sign->op == OP_ADD ? "++" : "--");
    Node *one = c0_constant(parser, TYPE_INT, &(Token){.span = sign->span, .number = 1});
    one->is_implied = true;
    return c0_assignment(parser, place, sign->op, one);
}

static bool lacks_scope(const Node *statement) {
    return statement->kind == NODE_DECL && statement->count == 0;
}

/* `rest` may be NULL. */
static Node *followed_by(Parser *parser, Node *first, Node *rest) {
    if (!lacks_scope(first)) return rest ? seq(parser, first, rest) : first;
    if (first->initialiser) rest = followed_by(parser, first->initialiser, rest);
    if (!rest) rest = c0_nop(parser, first->span);
    return c0_new_node(parser->program, first, &rest, 1);
}

Node *c0_sequence(Parser *parser, Nodes statements, Span span) {
    Node *rest = NULL;
    while (statements.count) rest = followed_by(parser, statements.at[--statements.count], rest);
    return rest ? rest : c0_node(parser, MODEL(NOP, .span = span), NULL, 0);
}

Node *c0_inner_block(Parser *parser, Node *block, Span span) {
    c0_require_level(parser, L2, span, "inner blocks");
    return block;
}

Node *c0_alone(Parser *parser, Node *statement) { return followed_by(parser, statement, NULL); }

/* It unfolds to if(e, seq(s, while(e, s)), nop), which has the loop itself in it. */
Node *c0_while(Parser *parser, Span keyword, Node *test, Node *body) {
    Node *loop = NODE(parser, MODEL(WHILE, .span = keyword), test, body);
    Node *again = seq(parser, body, loop);
    loop->unfolded = NODE(parser, MODEL(IF, .span = keyword, .is_implied = true), test, again,
                          c0_nop(parser, keyword));
    loop->height = loop->unfolded->height;
    again->is_implied = true;
    return loop;
}

Node *c0_for(Parser *parser, Span keyword, Node *start, Node *test, Node *step, Node *body) {
    if (step && lacks_scope(step)) {
        REFUSE(parser, step->span, "the step of a `for` cannot declare a variable");
        step = NULL;
    }
    if (!step) step = c0_nop(parser, keyword);
    Node *turn = seq(parser, body, step), *unfolded = c0_while(parser, keyword, test, turn);
    turn->is_implied = unfolded->is_implied = true;
    Node *loop =
        NODE(parser, MODEL(FOR, .span = keyword, .unfolded = unfolded, .height = unfolded->height),
             test, step, body);
    return start ? followed_by(parser, start, loop) : loop;
}

Declarator c0_basic_type(Parser *parser, TypeKind kind, const Token *token) {
    if (kind == TYPE_BOOL) c0_require_level(parser, L2, token->span, "bool");
    if (kind == TYPE_VOID) c0_require_level(parser, L3, token->span, "void");
    return (Declarator){&parser->program->types[kind], .span = token->span};
}

/* It has no meaning if its typedef had a syntax error. */
Declarator c0_named_type(Parser *parser, const Token *name) {
    Type *type = c0_symbol(parser->program, name->name)->alias;
    return (Declarator){type ? type : &parser->program->types[TYPE_WRONG], .span = name->span};
}

Declarator c0_struct_type(Parser *parser, const Token *keyword, const Token *tag) {
    Span span = span_join(keyword->span, tag->span);
    Symbol *symbol = c0_symbol(parser->program, tag->name);
    c0_require_level(parser, L4, span, "structs");
    if (!symbol->structure)
        symbol->structure = arena_copy(&parser->program->base.arena,
                                       &(Type){TYPE_STRUCT, .tag = tag->name}, sizeof(Type));
    return (Declarator){symbol->structure, .span = span};
}

Declarator c0_suffixed_type(Parser *parser, TypeKind kind, Declarator element, const Token *last) {
    Span span = span_join(element.span, last->span);
    c0_require_level(parser, L4, span, kind == TYPE_POINTER ? "pointers" : "arrays");
    if (element.type->kind == TYPE_VOID) {
        REFUSE(parser, element.span, "void is only the result of a function; there is no %s",
               kind == TYPE_POINTER ? "pointer to it" : "array of it");
        element.type = &parser->program->types[TYPE_WRONG];
    }
    return (Declarator){c0_derived_type(&parser->program->base.arena, kind, element.type),
                        .span = span};
}

Declarator c0_declarator(Parser *parser, Declarator type, const Token *name) {
    if (name->kind == TOKEN_TYPE_NAME)
        REFUSE(parser, name->span, "'%s' is already the name of a type",
               c0_short_name(&parser->program->base.arena, name->name));
    return (Declarator){type.type, name->name, .span = name->span};
}

void c0_add_top(Parser *parser, Top top) {
    Program *program = parser->program;
    if (top.kind == TOP_TYPEDEF) {
        c0_require_level(parser, L3, top.head.span, "typedef");
        Symbol *symbol = c0_symbol(program, top.head.name);
        bool is_void = top.head.type->kind == TYPE_VOID;
        if (is_void) REFUSE(parser, top.head.span, "a typedef cannot stand for void");
        if (!symbol->alias) symbol->alias = is_void ? &program->types[TYPE_WRONG] : top.head.type;
    }
    if (top.kind == TOP_FUNCTION && (!top.body || strcmp(top.head.name->text, "main") != 0))
        c0_require_level(parser, L3, top.head.span, "functions but the definition of main");
    top.is_in_header = parser->is_header;
    LIST_PUSH(&program->base.arena, &program->tops, top);
}

void c0_end_snippet(Parser *parser, Node *last) {
    Program *program = parser->program;
    const Name *main = names_intern_string(&program->base.names, "main");
    parser->root = true;
    for (uint32_t i = 0; i < program->tops.count && !last && !parser->statements.count; i++)
        if (program->tops.at[i].body && program->tops.at[i].head.name == main) return;
    Span span = parser->tokens->span;
    if (!last) last = c0_constant(parser, TYPE_INT, &(Token){.span = span});
    Node *ending = NODE(parser, MODEL(RETURN, .is_implied = true), last);
    LIST_PUSH(&program->base.arena, &parser->statements, ending);
    c0_add_top(parser, (Top){TOP_FUNCTION,
                             {&program->types[TYPE_INT], main, .span = span},
                             .body = c0_sequence(parser, parser->statements, span)});
}
