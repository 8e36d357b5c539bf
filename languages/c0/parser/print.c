#include "languages/c0/parser/print.h"

#include "support/deep_stack.h"

enum {
    DEEPEST_INDENT = 40,
    /* A short line has so many bytes, or so many levels, of which a statement counts for more. */
    SHORT_LENGTH = 100,
    SHORT_DEPTH = 9,
    STATEMENT_DEPTH = 3,
};

/* An empty text is the form. A digit is a part, X the name, T the type, E its element, O the
 * operator, A the arguments, and C the constant. A line break is a space unless the whole is
 * printed. */
// clang-format off
static const struct {
    char constructor[12], form[24], text[24];
} FORMS[NODE_KIND_COUNT] = {
    [NODE_CONST]       = {"const", "C", ""},
    [NODE_VAR]         = {"var", "X", ""},
    [NODE_UNOP]        = {"unop", "unop(O, 0)", "O0"},
    [NODE_BINOP]       = {"binop", "binop(O, 0, 1)", "0 O 1"},
    [NODE_AND]         = {"and", "and(0, 1)", "0 && 1"},
    [NODE_OR]          = {"or", "or(0, 1)", "0 || 1"},
    [NODE_COND]        = {"cond", "cond(0, 1, 2)", "0 ? 1 : 2"},
    [NODE_CALL]        = {"call", "call(X, [A])", "X(A)"},
    [NODE_ALLOC]       = {"alloc", "alloc(E)", ""},
    [NODE_ARRAY]       = {"alloc_array", "alloc_array(E, 0)", ""},
    [NODE_LOAD]        = {"load", "load(0)", "*0"},
    [NODE_FIELD]       = {"field", "field(0, X)", "0->X"},
    [NODE_INDEX]       = {"index", "index(0, 1)", "0[1]"},
    [NODE_NOP]         = {"nop", "nop", ""},
    [NODE_SEQ]         = {"seq", "seq(0,\n1)", ""},
    [NODE_DECL]        = {"decl", "decl(X, T,\n0)", ""},
    [NODE_ASSIGN]      = {"assign", "assign(X, 0)", ""},
    [NODE_ASSIGN_OP]   = {"assign_op", "assign_op(X, O, 0)", "X O= 0"},
    [NODE_STORE]       = {"store", "store(0, 1)", ""},
    [NODE_UPDATE]      = {"update", "update(0, O, 1)", ""},
    [NODE_EVAL]        = {"eval", "eval(0)", ""},
    [NODE_IF]          = {"if", "if(0,\n1,\n2)", ""},
    [NODE_WHILE]       = {"while", "while(0,\n1)", ""},
    [NODE_FOR]         = {"for", "for(0, 1,\n2)", ""},
    [NODE_ASSERT]      = {"assert", "assert(0)", ""},
    [NODE_RETURN]      = {"return", "return(0)", ""},
    [NODE_RETURN_VOID] = {"return_void", "return()", ""},
};

static const char OPERATORS[OP_COUNT][3] = {
    "", "+", "-", "*", "/", "%", "&", "^", "|", "<<", ">>", "<", "<=", ">", ">=", "==", "!=",
    "-", "!", "~",
};
// clang-format on

const char *c0_constructor(NodeKind kind) { return FORMS[kind].constructor; }

const char *c0_operator(Op op) { return OPERATORS[op]; }

static void print(const Printer *printer, const Node *node, int level, bool is_outermost);

static bool is_infix(const Node *node) {
    return node->kind >= NODE_BINOP && node->kind <= NODE_COND;
}

static bool is_prefix(const Node *node) {
    return node->kind == NODE_UNOP || (node->kind == NODE_LOAD && !node->is_implied) ||
           node_is_address(node);
}

static bool needs_parentheses(const Node *node, uint32_t index) {
    const Node *part = node->parts[index];
    if (node_is_address(node)) return index == 0 && (is_infix(part) || is_prefix(part));
    if (is_prefix(node)) return is_infix(part) || part->op == OP_NEG;
    return is_infix(node) && is_infix(part) && part->is_parenthesised;
}

/* `level` is the indentation of a whole tree, and the depth so far of a line. */
static int level_of_part(const Printer *printer, const Node *node, const Node *part, int level) {
    if (!printer->is_whole) return level + (node_is_expression(part) ? 1 : STATEMENT_DEPTH);
    return level + (node->kind != NODE_SEQ && node->kind != NODE_DECL);
}

static void print_part(const Printer *printer, const Node *node, uint32_t index, int level,
                       bool is_outermost) {
    if (is_outermost && index < printer->filling_count) {
        text_put(printer->out, printer->fillings[index]);
        return;
    }
    bool is_wrapped = !printer->in_constructors && needs_parentheses(node, index);
    if (is_wrapped) text_put_char(printer->out, '(');
    print(printer, node->parts[index], level_of_part(printer, node, node->parts[index], level),
          false);
    if (is_wrapped) text_put_char(printer->out, ')');
}

static bool is_full(const Printer *printer) {
    return !printer->is_whole && printer->out->length > SHORT_LENGTH;
}

static void print_arguments(const Printer *printer, const Node *call, int level,
                            bool is_outermost) {
    for (uint32_t i = 0; i < call->count && !is_full(printer); i++) {
        if (i) text_put(printer->out, ", ");
        print_part(printer, call, i, level, is_outermost);
    }
}

static void print_constant(Text *out, const Node *node) {
    if (node->type->kind == TYPE_INT)
        text_printf(out, "%d", (int32_t)node->number);
    else
        text_put(out, node->type->kind == TYPE_NULL ? "NULL" : node->number ? "true" : "false");
}

static void break_line(const Printer *printer, int indent) {
    text_put(printer->out, printer->is_whole ? "\n" : " ");
    if (printer->is_whole)
        text_repeat(printer->out, "  ",
                    (size_t)(indent < DEEPEST_INDENT ? indent : DEEPEST_INDENT));
}

static void print_form(const Printer *printer, const Node *node, const char *form, int level,
                       bool is_outermost) {
    Text *out = printer->out;
    for (; *form; form++) {
        switch (*form) {
        case '0':
        case '1':
        case '2': print_part(printer, node, (uint32_t)(*form - '0'), level, is_outermost); break;
        case 'A': print_arguments(printer, node, level, is_outermost); break;
        case 'C': print_constant(out, node); break;
        case 'X': c0_put_name(out, node->name, printer->is_whole); break;
        case 'T': c0_put_type(out, node->type, printer->is_whole); break;
        case 'E': c0_put_type(out, node->type->element, printer->is_whole); break;
        case 'O': text_put(out, OPERATORS[node->op]); break;
        case '\n': break_line(printer, level_of_part(printer, node, node, level)); break;
        default: text_put_char(out, *form); break;
        }
    }
}

static bool is_too_much(const Printer *printer, const Node *node, int level) {
    bool is_cut = is_full(printer) || (!printer->is_whole && level >= SHORT_DEPTH && node->count);
    if (is_cut) text_put(printer->out, "…");
    return is_cut;
}

/* What is at the address of a FIELD or an INDEX: p->f, a[i] or a[i].f. */
static void print_place(const Printer *printer, const Node *address, int level, bool is_outermost) {
    const Node *whole = address->parts[0];
    if (is_too_much(printer, address, level)) return;
    if (address->kind == NODE_FIELD && node_is_address(whole) &&
        !(is_outermost && printer->filling_count)) {
        print_place(printer, whole, level + 1, false);
        print_form(printer, address, ".X", level, false);
    } else {
        print_form(printer, address, FORMS[address->kind].text, level, is_outermost);
    }
}

static void print(const Printer *printer, const Node *node, int level, bool is_outermost) {
    if (is_too_much(printer, node, level)) return;
    bool is_filled = is_outermost && printer->filling_count;
    if (printer->in_constructors || !*FORMS[node->kind].text) {
        print_form(printer, node, FORMS[node->kind].form, level, is_outermost);
    } else if (node_is_address(node)) {
        text_put_char(printer->out, '&');
        print_place(printer, node, level, is_outermost);
    } else if (node->kind == NODE_LOAD && node->is_implied && !is_filled) {
        print_place(printer, node->parts[0], level, false);
    } else {
        print_form(printer, node, FORMS[node->kind].text, level, is_outermost);
    }
}

void c0_print(Printer printer, const Node *node) {
    print(&printer, node, printer.is_brief ? STATEMENT_DEPTH : 0, true);
}

static void print_member(Text *out, const char *before, Declarator member) {
    text_put(out, before);
    c0_put_type(out, member.type, true);
    if (member.name) text_printf(out, " %s", member.name->text);
}

static void print_top(Text *out, const Top *top) {
    print_member(out, top->kind == TOP_TYPEDEF ? "typedef " : "", top->head);
    if (top->kind != TOP_TYPEDEF) {
        text_put(out, top->kind == TOP_STRUCT ? " {" : "(");
        for (uint32_t i = 0; i < top->members.count; i++)
            print_member(out, i ? ", " : "", top->members.at[i]);
        text_put(out, top->kind == TOP_STRUCT ? "}" : ")");
    }
    if (top->body) {
        text_put(out, " =\n  ");
        print(&(Printer){out, .in_constructors = true, .is_whole = true}, top->body, 1, false);
    }
    text_put(out, "\n");
}

typedef struct {
    const Program *program;
    Text *out;
} Listing;

static void print_tops(void *context) {
    const Listing *listing = context;
    for (uint32_t i = 0; i < listing->program->tops.count; i++)
        if (!listing->program->tops.at[i].is_in_header)
            print_top(listing->out, &listing->program->tops.at[i]);
}

void c0_print_tree(const PmcProgram *program, Text *out) {
    Listing listing = {program_of(program), out};
    deep_stack_call(out->arena, listing.program->height, print_tops, &listing);
}
