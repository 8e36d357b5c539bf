#include "languages/while/parser/print.h"

enum { DEEPEST_INDENT = 40, LONGEST_NAME_IN_FORM = 80 };

const char *while_constructor(NodeKind kind) {
    static const char NAMES[NODE_KIND_COUNT][sizeof "FIELD_ASN"] = {
        [NODE_CONST] = "CONST",   [NODE_VAR] = "VAR",       [NODE_ADD] = "ADD",
        [NODE_LAMBDA] = "LAMBDA", [NODE_APP] = "APP",       [NODE_NEW_OBJ] = "NEW_OBJ",
        [NODE_FIELD] = "FIELD",   [NODE_IN] = "IN",         [NODE_SKIP] = "SKIP",
        [NODE_SEQ] = "SEQ",       [NODE_ASN] = "ASN",       [NODE_IF] = "IF",
        [NODE_WHILE] = "WHILE",   [NODE_RETURN] = "RETURN", [NODE_FIELD_ASN] = "FIELD_ASN",
        [NODE_DELETE] = "DELETE",
    };
    return NAMES[kind];
}

typedef struct {
    Text *out;
    bool is_whole; /* else it is one short line */
} Printer;

static void print(Printer printer, const Node *node, int level);

static void print_name(Printer printer, const Name *name) {
    text_printf(printer.out, "%.*s", printer.is_whole ? (int)name->length : LONGEST_NAME_IN_FORM,
                name->text);
}

/* SEQ [a; b; c] stands for SEQ(a, SEQ(b, c)). */
static void print_sequence(Printer printer, const Node *node, int indent) {
    text_put(printer.out, " [");
    for (bool is_last = false; !is_last; node = node->rest) {
        is_last = node->kind != NODE_SEQ;
        text_put(printer.out, "\n");
        text_repeat(printer.out, "  ", (size_t)(indent < DEEPEST_INDENT ? indent : DEEPEST_INDENT));
        print(printer, is_last ? node : node->first, indent);
        text_put(printer.out, is_last ? "]" : ";");
    }
}

/* `level` is the indentation of a whole tree, and the depth that is left of a line. A name comes
 * where the source has it: after an object, but before that of an `in`. */
static void print(Printer printer, const Node *node, int level) {
    Text *out = printer.out;
    text_put(out, while_constructor(node->kind));
    if (node->kind == NODE_SEQ && printer.is_whole) {
        print_sequence(printer, node, level + 1);
    } else if (!node->parts[0] && !node->parts[1]) {
        if (node->name) text_put(out, " ");
        if (node->name) print_name(printer, node->name);
    } else if (!printer.is_whole && level == 0) {
        text_put(out, "(…)");
    } else {
        int name_at = node->object && node->kind != NODE_IN;
        const char *gap = "(";
        for (int i = 0; i < NODE_PARTS; i++) {
            if (node->name && i == name_at) {
                text_put(out, gap);
                print_name(printer, node->name);
                gap = ", ";
            }
            if (!node->parts[i]) continue;
            text_put(out, gap);
            print(printer, node->parts[i], level - !printer.is_whole);
            gap = ", ";
        }
        text_put(out, ")");
    }
}

void while_print_tree(const PmcProgram *program, Text *out) {
    print((Printer){out, true}, program_of(program)->root, 0);
    text_put(out, "\n");
}

void while_print_form(Text *out, const Node *node, int depth) {
    print((Printer){out, false}, node, depth);
}
