#include "parser/print/print_source.h"

#include <string.h>

#include "parser/dialects/dialect.h"
#include "parser/print/print_expression.h"

typedef struct {
    Text *out;
    PmcDialect dialect;
    unsigned depth;
} Printer;

/* The keyword that comes after a statement, which an inner statement must not take for its own. */
typedef enum { THEN_NOTHING, THEN_ELSE, THEN_CLAUSE } Follower;

/* Starts where the line has got to, and leaves its last line open. */
static void print_statement(Printer *printer, const Node *node, Follower follower);

static void put(const Printer *printer, const char *string) { text_put(printer->out, string); }

static void put_expression(const Printer *printer, const char *before, const Node *node,
                           const char *after) {
    put(printer, before);
    print_expression(printer->out, node, printer->dialect, LEVEL_COMMA);
    put(printer, after);
}

/* The indentation stops growing, or a tall tree's text would be quadratic in its size. */
static void new_line(const Printer *printer) {
    enum { MAX_INDENT = 24 };
    put(printer, "\n");
    text_repeat(printer->out, "    ", printer->depth < MAX_INDENT ? printer->depth : MAX_INDENT);
}

static void print_indented(Printer *printer, const Node *node, Follower follower) {
    printer->depth++;
    new_line(printer);
    print_statement(printer, node, follower);
    printer->depth--;
}

static void print_braced(Printer *printer, Node *const *statements, uint32_t count) {
    put(printer, "{");
    for (uint32_t i = 0; i < count; i++) print_indented(printer, statements[i], THEN_NOTHING);
    if (count > 0) new_line(printer);
    put(printer, "}");
}

static void print_declarators(const Printer *printer, Node *const *declarators, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const Node *initialiser = declarators[i]->operand;
        text_printf(printer->out, "%s%s%s", i == 0 ? "int " : ", ", declarators[i]->name->text,
                    initialiser ? " = " : "");
        if (initialiser)
            print_expression(printer->out, initialiser, printer->dialect, LEVEL_ASSIGNMENT);
    }
    put(printer, ";");
}

static bool is_empty_block(const Node *node) {
    return node->kind == NODE_CBLOCK && node->items.count == 0;
}

static bool is_for(const Printer *printer, const Node *node) {
    uint32_t count = node->items.count;
    if (node->kind != NODE_CBLOCK || node->sugar != SUGAR_FOR || count == 0 || count > 2)
        return false;
    const Node *start = node->items.at[0], *loop = node->items.at[count - 1];
    return loop->kind == NODE_CWHILE && loop->tests_first &&
           (count == 1 || start->kind == NODE_CEXPR ||
            (start->kind == NODE_CLOCAL && !dialect_is_cmm(printer->dialect)));
}

static bool takes_follower(const Node *node, Follower follower) {
    if (node->kind == NODE_CIF)
        return follower == THEN_ELSE && is_empty_block(node->if_false) &&
               node->if_false->sugar == SUGAR_IMPLIED;
    return node->kind == NODE_CTRY && follower == THEN_CLAUSE && !node->finally;
}

/* Prints a branch or a body after its head. */
static void print_body(Printer *printer, Node *body, Follower follower, bool needs_braces) {
    bool is_block = body->kind == NODE_CBLOCK && !is_for(printer, body);
    bool is_simple = body->kind != NODE_CBLOCK && body->kind != NODE_CIF &&
                     body->kind != NODE_CWHILE && body->kind != NODE_CSWITCH &&
                     body->kind != NODE_CTRY;
    bool has_braces =
        is_block || needs_braces || body->kind == NODE_CLOCAL || takes_follower(body, follower);
    if (has_braces || is_simple) put(printer, " ");
    if (is_block)
        print_braced(printer, body->items.at, body->items.count);
    else if (has_braces)
        print_braced(printer, &body, 1);
    else if (is_simple)
        print_statement(printer, body, follower);
    else
        print_indented(printer, body, follower);
}

/* A keyword that goes on with a statement shares the line of a closing brace. */
static void put_follower(const Printer *printer, const char *keyword) {
    if (printer->out->chars[printer->out->length - 1] == '}')
        put(printer, " ");
    else
        new_line(printer);
    put(printer, keyword);
}

static void print_if(Printer *printer, const Node *node, Follower follower) {
    bool has_else = !is_empty_block(node->if_false) || follower == THEN_ELSE;
    put_expression(printer, "if (", node->condition, ")");
    print_body(printer, node->if_true, has_else ? THEN_ELSE : follower, false);
    if (!has_else) return;
    put_follower(printer, "else");
    if (node->if_false->kind == NODE_CIF && !takes_follower(node->if_false, follower)) {
        put(printer, " ");
        print_if(printer, node->if_false, follower);
    } else {
        print_body(printer, node->if_false, follower, false);
    }
}

static void print_for(Printer *printer, const Node *start, const Node *loop, Follower follower) {
    const Node *condition = loop->condition;
    bool omits_condition = condition->sugar == SUGAR_IMPLIED && condition->value == 1 &&
                           !dialect_is_cmm(printer->dialect);
    put(printer, start ? "for (" : "for (;");
    if (start) print_statement(printer, start, THEN_NOTHING);
    if (!omits_condition) put_expression(printer, " ", condition, "");
    put(printer, ";");
    if (loop->step) put_expression(printer, " ", loop->step, "");
    put(printer, ")");
    print_body(printer, loop->body, follower, false);
}

static void print_loop(Printer *printer, const Node *loop, Follower follower) {
    if (!loop->tests_first) {
        put(printer, "do");
        print_body(printer, loop->body, THEN_NOTHING, false);
        put_follower(printer, "while (");
        /* No source makes a step here, but it runs exactly when the test is about to. */
        if (loop->step) put_expression(printer, "", loop->step, ", ");
        put_expression(printer, "", loop->condition, ");");
    } else if (loop->step) {
        print_for(printer, NULL, loop, follower);
    } else {
        put_expression(printer, "while (", loop->condition, ")");
        print_body(printer, loop->body, follower, false);
    }
}

static void print_block(Printer *printer, const Node *block, Follower follower) {
    Nodes items = block->items;
    if (is_for(printer, block))
        print_for(printer, items.count == 2 ? items.at[0] : NULL, items.at[items.count - 1],
                  follower);
    else
        print_braced(printer, items.at, items.count);
}

static void print_case(Printer *printer, const Node *node) {
    put(printer, node->operand ? "case " : "default");
    /* In pmc a case is a literal, so a large one cannot be written as arithmetic. */
    if (node->operand)
        print_expression(printer->out, node->operand, PMC_DIALECT_ANY, LEVEL_TERNARY);
    put(printer, ":");
    for (Children each = tree_children(node->body); tree_next(&each);)
        print_indented(printer, each.child, THEN_NOTHING);
}

static void print_switch(Printer *printer, const Node *node) {
    put_expression(printer, "switch (", node->operand, ") {");
    for (uint32_t i = 0; i < node->items.count; i++) {
        new_line(printer);
        print_case(printer, node->items.at[i]);
    }
    if (node->items.count > 0) new_line(printer);
    put(printer, "}");
}

static void print_throw(const Printer *printer, const Node *node) {
    bool is_cmm = dialect_is_cmm(printer->dialect);
    text_printf(printer->out, "throw %s", node->name->text);
    if (is_cmm || node->operand->sugar != SUGAR_IMPLIED || node->operand->value != 0)
        put_expression(printer, "(", node->operand, ")");
    if (!is_cmm) put(printer, ";");
}

static void print_catch(Printer *printer, const Node *node, Follower follower) {
    text_printf(printer->out, "catch (%s%s%s)", node->name ? node->name->text : "_",
                node->operand ? " " : "", node->operand ? node->operand->name->text : "");
    print_body(printer, node->body, follower, dialect_is_cmm(printer->dialect));
}

static void print_try(Printer *printer, const Node *node, Follower follower) {
    bool needs_braces = dialect_is_cmm(printer->dialect);
    uint32_t clauses = node->items.count + (node->finally != NULL);
    put(printer, "try");
    print_body(printer, node->body, clauses > 0 ? THEN_CLAUSE : follower, needs_braces);
    for (uint32_t i = 0; i < node->items.count; i++) {
        put_follower(printer, "");
        print_catch(printer, node->items.at[i], i + 1 < clauses ? THEN_CLAUSE : follower);
    }
    if (node->finally) {
        put_follower(printer, "finally");
        print_body(printer, node->finally, follower, needs_braces);
    }
}

static void print_function(Printer *printer, const Node *function) {
    bool is_main = strcmp(function->name->text, "main") == 0;
    Nodes parameters = function->items;
    text_printf(printer->out, "int %s(", function->name->text);
    for (uint32_t i = 0; i < parameters.count; i++)
        text_printf(printer->out, "%s%s%s", i > 0 ? ", " : "",
                    is_main && i == 1 ? "char **" : "int ", parameters.at[i]->name->text);
    if (function->is_variadic) put(printer, parameters.count > 0 ? ", ..." : "...");
    put(printer, ") ");
    print_braced(printer, function->body->items.at, function->body->items.count);
}

/* Blank lines set the functions apart, unless the program can be taken in at a glance. */
static void print_program(Printer *printer, const Node *program) {
    enum { SMALL_PROGRAM_NODES = 100 };
    bool is_small = tree_size(program) < SMALL_PROGRAM_NODES;
    Node *const *items = program->items.at;
    for (uint32_t i = 0; i < program->items.count; i++) {
        if (i > 0) put(printer, "\n");
        if (i > 0 && !is_small && (items[i]->kind == NODE_CFUN || items[i - 1]->kind == NODE_CFUN))
            put(printer, "\n");
        print_statement(printer, items[i], THEN_NOTHING);
    }
}

static void print_statement(Printer *printer, const Node *node, Follower follower) {
    switch (node->kind) {
    case NODE_CEXPR: put_expression(printer, "", node->operand, ";"); break;
    case NODE_CIF: print_if(printer, node, follower); break;
    case NODE_CBLOCK: print_block(printer, node, follower); break;
    case NODE_CLOCAL: print_declarators(printer, node->items.at, node->items.count); break;
    case NODE_CWHILE: print_loop(printer, node, follower); break;
    case NODE_CBREAK: put(printer, "break;"); break;
    case NODE_CCONTINUE: put(printer, "continue;"); break;
    case NODE_CRETURN:
        put(printer, "return");
        if (node->operand) put_expression(printer, " ", node->operand, "");
        put(printer, ";");
        break;
    case NODE_CTHROW: print_throw(printer, node); break;
    case NODE_CSWITCH: print_switch(printer, node); break;
    case NODE_CTRY: print_try(printer, node, follower); break;
    case NODE_CASE: print_case(printer, node); break;
    case NODE_CATCH: print_catch(printer, node, follower); break;
    case NODE_CDECL: print_declarators(printer, (Node *const *)&node, 1); break;
    case NODE_CFUN: print_function(printer, node); break;
    default: print_program(printer, node);
    }
}

void print_source(Text *out, const Node *node, PmcDialect dialect) {
    if (node_is_expression(node)) {
        print_expression(out, node, dialect, LEVEL_COMMA);
    } else {
        print_statement(&(Printer){out, dialect, 0}, node, THEN_NOTHING);
        text_put_char(out, '\n');
    }
}
