#include "parser/print/print_tree.h"

#include <limits.h>
#include <string.h>

/* How the paper writes each constructor's arguments. In a shape, 0 1 2 are the parts, and a part
 * after ? is None or Some; L is the list of items, n the name, s the name as a string, o the
 * operator, v the value, t `tests_first`, and . says whether a function is variadic. */
static const char *const shapes[] = {
    [NODE_VAR] = " n",
    [NODE_CST] = " v",
    [NODE_STRING] = " s",
    [NODE_OP1] = "(o,0)",
    [NODE_OP2] = "(o,0,1)",
    [NODE_CMP] = "(o,0,1)",
    [NODE_SET_VAR] = "(n,1)",
    [NODE_SET_ARRAY] = "(n,0,1)",
    [NODE_SET_DEREF] = "(0,1)",
    [NODE_OPSET_VAR] = "(o,n,1)",
    [NODE_OPSET_ARRAY] = "(o,n,0,1)",
    [NODE_OPSET_DEREF] = "(o,0,1)",
    [NODE_EIF] = "(0,1,2)",
    [NODE_ESEQ] = " L",
    [NODE_CALL] = "(n,L)",
    [NODE_ASSERT] = "(0,1)",
    [NODE_VA_START] = " n",
    [NODE_VA_ARG] = " n",
    [NODE_CEXPR] = "(0)",
    [NODE_CIF] = "(0,1,2)",
    [NODE_CBLOCK] = " L",
    [NODE_CLOCAL] = " L",
    [NODE_CWHILE] = "(0,1,?2,t)",
    [NODE_CBREAK] = "",
    [NODE_CCONTINUE] = "",
    [NODE_CRETURN] = "(?0)",
    [NODE_CTHROW] = "(n,0)",
    [NODE_CSWITCH] = "(0,L)",
    [NODE_CTRY] = "(1,L,?2)",
    [NODE_CASE] = "(?0,1)",
    [NODE_CATCH] = "(n,?0,1)",
    [NODE_CDECL] = "(n,?0)",
    [NODE_CFUN] = "(n,L.,1)",
    [NODE_PROGRAM] = " L",
};

enum { LINE_WIDTH = 100, MAX_INDENT = 60 };

typedef struct {
    Text *out;
    size_t limit; /* nothing new starts once the text is this long */
    unsigned max_depth;
    bool breaks_lines;
} Printer;

static void print_node(const Printer *printer, const Node *node, unsigned depth);

static bool is_full(const Printer *printer) { return printer->out->length >= printer->limit; }

/* The indentation stops growing, or a tall tree's text would be quadratic in its size. */
static void separate(const Printer *printer, unsigned depth, const char *space) {
    if (!printer->breaks_lines) {
        text_put(printer->out, space);
        return;
    }
    text_put_char(printer->out, '\n');
    text_repeat(printer->out, "  ", depth < MAX_INDENT ? depth : MAX_INDENT);
}

static void print_items(const Printer *printer, Nodes items, unsigned depth) {
    text_put_char(printer->out, '[');
    for (uint32_t i = 0; i < items.count; i++) {
        if (i > 0) text_put_char(printer->out, ';');
        separate(printer, depth, i > 0 ? " " : "");
        bool is_last_shown = is_full(printer) || depth >= printer->max_depth;
        print_node(printer, items.at[i], depth);
        if (is_last_shown) break;
    }
    text_put_char(printer->out, ']');
}

static NOINLINE void print_string(const Printer *printer, const Name *bytes) {
    size_t room = is_full(printer) ? 0 : printer->limit - printer->out->length;
    size_t shown = bytes->length < room ? bytes->length : room;
    while (shown > 0 && shown < bytes->length && (bytes->text[shown] & 0xC0) == 0x80) shown--;
    text_put_quoted(printer->out, bytes->text, shown);
    if (shown < bytes->length) text_put(printer->out, "…");
}

static void print_field(const Printer *printer, const Node *node, char field) {
    Text *out = printer->out;
    switch (field) {
    case 'n': text_put(out, node->name ? node->name->text : "_"); break;
    case 's': print_string(printer, node->name); break;
    case 'o': text_put(out, tree_operator_name(node->op)); break;
    case 'v': text_printf(out, "%lld", (long long)node->value); break;
    case 't': text_put(out, node->tests_first ? "true" : "false"); break;
    case '.': text_put(out, node->is_variadic ? " ..." : ""); break;
    default: text_put_char(out, field);
    }
}

static bool is_part(char field) { return field >= '0' && field <= '2'; }

static void print_shape(const Printer *printer, const Node *node, unsigned depth) {
    text_put(printer->out, tree_constructor_name(node->kind));
    bool has_broken = false;
    for (const char *field = shapes[node->kind]; *field; field++) {
        if (*field == '(' || *field == ',') {
            const char *space = *field == ',' ? " " : "";
            text_put_char(printer->out, *field);
            has_broken |= field[1] == '?' || is_part(field[1]);
            if (has_broken)
                separate(printer, depth + 1, space);
            else
                text_put(printer->out, space);
        } else if (*field == '?') {
            text_put(printer->out, node->parts[field[1] - '0'] ? "Some " : "None");
        } else if (is_part(*field)) {
            const Node *part = node->parts[*field - '0'];
            if (part) print_node(printer, part, depth + 1);
        } else if (*field == 'L') {
            print_items(printer, node->items, depth + 1 + (has_broken && printer->breaks_lines));
        } else {
            print_field(printer, node, *field);
        }
    }
}

/* Prints the node on the rest of the line, if it fits there. */
static NOINLINE bool print_flat(Text *out, const Node *node) {
    size_t start = out->length, line = start;
    while (line > 0 && start - line < LINE_WIDTH / 2 && out->chars[line - 1] != '\n') line--;
    Printer flat = {out, line + LINE_WIDTH, UINT_MAX, false};
    print_node(&flat, node, 0);
    if (!is_full(&flat)) return true;
    text_truncate(out, start);
    return false;
}

static void print_node(const Printer *printer, const Node *node, unsigned depth) {
    if (depth >= printer->max_depth || is_full(printer))
        text_put(printer->out, "…");
    else if (!printer->breaks_lines || !print_flat(printer->out, node))
        print_shape(printer, node, depth);
}

void print_tree(Text *out, const Node *node) {
    print_node(&(Printer){out, SIZE_MAX, UINT_MAX, true}, node, 0);
    text_put_char(out, '\n');
}

void print_tree_line(Text *out, const Node *node, unsigned max_depth, size_t max_length) {
    size_t limit = max_length < SIZE_MAX - out->length ? out->length + max_length : SIZE_MAX;
    print_node(&(Printer){out, limit, max_depth, false}, node, 0);
}
