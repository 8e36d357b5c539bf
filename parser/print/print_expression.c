#include "parser/print/print_expression.h"

#include <inttypes.h>

#include "parser/dialects/dialect.h"

typedef struct {
    Text *out;
    PmcDialect dialect;
} Printer;

static void print(const Printer *printer, const Node *node, Level level);

/* ---- Finding the source's operator again. Sugar counts only while the shape still fits it. */

typedef struct {
    const char *symbol; /* NULL if the node is not written `left symbol right` */
    Level level;
    const Node *left, *right;
} Infix;

static const Level infix_levels[OPERATOR_COUNT] = {
    [S_MUL] = LEVEL_PRODUCT, [S_DIV] = LEVEL_PRODUCT, [S_MOD] = LEVEL_PRODUCT,
    [S_ADD] = LEVEL_SUM,     [S_SUB] = LEVEL_SUM,     [S_SHL] = LEVEL_SHIFT,
    [S_SHR] = LEVEL_SHIFT,   [S_AND] = LEVEL_BIT_AND, [S_XOR] = LEVEL_BIT_XOR,
    [S_OR] = LEVEL_BIT_OR,   [C_EQ] = LEVEL_EQUALITY, [C_NE] = LEVEL_EQUALITY,
    [C_LT] = LEVEL_ORDER,    [C_LE] = LEVEL_ORDER,    [C_GT] = LEVEL_ORDER,
    [C_GE] = LEVEL_ORDER,
};

static bool is_negation(const Node *node) {
    return (node->sugar == SUGAR_NOT || node->sugar == SUGAR_NOT_EQUAL) &&
           node_is_constant(node->if_true, 0) && node_is_constant(node->if_false, 1);
}

static Infix infix(Operator op, const Node *left, const Node *right) {
    return (Infix){tree_operator_symbol(op), infix_levels[op], left, right};
}

static Infix as_infix(const Node *node) {
    if (node->kind == NODE_EIF) {
        const Node *test = node->condition;
        if (node->sugar == SUGAR_AND && node_is_constant(node->if_false, 0))
            return (Infix){"&&", LEVEL_AND, test, node->if_true};
        if (node->sugar == SUGAR_OR && node_is_constant(node->if_true, 1))
            return (Infix){"||", LEVEL_OR, test, node->if_false};
        if (node->sugar == SUGAR_NOT_EQUAL && is_negation(node) && test->op == C_EQ)
            return infix(C_NE, test->left, test->right);
    }
    if (node->kind != NODE_OP2 && node->kind != NODE_CMP) return (Infix){0};
    if (node->op == S_INDEX || node->op == C_GT || node->op == C_GE) return (Infix){0};
    if (node->sugar == SUGAR_GREATER && (node->op == C_LT || node->op == C_LE))
        return infix(node->op == C_LT ? C_GT : C_GE, node->right, node->left);
    return infix(node->op, node->left, node->right);
}

/* ---- Literals */

static uint64_t magnitude(Word value) { return value < 0 ? -(uint64_t)value : (uint64_t)value; }

static bool shows_name(const Printer *printer, const Node *constant) {
    return constant->name && !dialect_is_cmm(printer->dialect);
}

static bool shows_minus(const Printer *printer, const Node *constant) {
    return !shows_name(printer, constant) && constant->value < 0 &&
           dialect_holds_constant(magnitude(constant->value));
}

static NOINLINE void print_constant(const Printer *printer, const Node *node) {
    Word value = node->value;
    /* A literal such as 0xffffffffffffffff stays one: -1 would be read back as a negation. */
    bool has_wrapped =
        value < 0 && span_is_known(node->span) && printer->dialect == PMC_DIALECT_ANY;
    if (shows_name(printer, node))
        text_put(printer->out, node->name->text);
    else if (dialect_holds_constant(magnitude(value)) && !has_wrapped)
        text_printf(printer->out, "%" PRId64, value);
    else if (printer->dialect == PMC_DIALECT_ANY)
        text_printf(printer->out, "%#" PRIx64, (uint64_t)value);
    else if (value & UINT32_MAX)
        text_printf(printer->out, "(%" PRId64 " * 4294967296 + %" PRId64 ")", word_shr(value, 32),
                    value & UINT32_MAX);
    else
        text_printf(printer->out, "(%" PRId64 " * 4294967296)", word_shr(value, 32));
}

/* Only what every compiler reads alike: ASCII, no trigraph, and always three octal digits. */
static NOINLINE void print_string(Text *out, const Name *bytes) {
    text_put_char(out, '"');
    for (uint32_t i = 0; i < bytes->length; i++) {
        uint8_t byte = (uint8_t)bytes->text[i];
        bool could_be_trigraph = byte == '?' && i > 0 && bytes->text[i - 1] == '?';
        if (byte == '\n' || byte == '\t')
            text_put(out, byte == '\n' ? "\\n" : "\\t");
        else if (byte == '"' || byte == '\\')
            text_printf(out, "\\%c", byte);
        else if (byte < ' ' || byte > '~' || could_be_trigraph)
            text_printf(out, "\\%03o", byte);
        else
            text_put_char(out, (char)byte);
    }
    text_put_char(out, '"');
}

/* ---- Operators */

static bool is_postfix(Operator op) { return op == M_POST_INC || op == M_POST_DEC; }

static NOINLINE Level level_of(const Printer *printer, const Node *node) {
    Infix form = as_infix(node);
    if (form.symbol) return form.level;
    switch (node->kind) {
    case NODE_CST: return shows_minus(printer, node) ? LEVEL_PREFIX : LEVEL_POSTFIX;
    case NODE_OP1: return is_postfix(node->op) ? LEVEL_POSTFIX : LEVEL_PREFIX;
    case NODE_CMP: return LEVEL_PREFIX;
    case NODE_EIF: return is_negation(node) ? LEVEL_PREFIX : LEVEL_TERNARY;
    case NODE_ESEQ: return LEVEL_COMMA;
    default: return node_is_store(node) ? LEVEL_ASSIGNMENT : LEVEL_POSTFIX;
    }
}

static bool works_on_bits(Level level) {
    return level == LEVEL_SHIFT || (level >= LEVEL_BIT_OR && level <= LEVEL_BIT_AND);
}

/* Few readers know where the operators on bits rank, and the ±C author's compiler ranks them its
 * own way. So they mix with no other operator, and shifts do not chain. */
static void print_infix(const Printer *printer, Infix form) {
    Level left = form.level, right = form.level + 1;
    if (works_on_bits(form.level)) {
        right = LEVEL_PREFIX;
        if (form.level == LEVEL_SHIFT || level_of(printer, form.left) != form.level)
            left = LEVEL_PREFIX;
    }
    print(printer, form.left, left);
    text_printf(printer->out, " %s ", form.symbol);
    print(printer, form.right, right);
}

static void print_unary(const Printer *printer, Operator op, const Node *operand) {
    if (is_postfix(op)) {
        print(printer, operand, LEVEL_POSTFIX);
        text_put(printer->out, tree_operator_symbol(op));
        return;
    }
    bool starts_with_minus = operand->op == M_MINUS || operand->op == M_PRE_DEC ||
                             (operand->kind == NODE_CST && shows_minus(printer, operand));
    text_put(printer->out, tree_operator_symbol(op));
    print(printer, operand, op == M_MINUS && starts_with_minus ? LEVEL_POSTFIX : LEVEL_PREFIX);
}

static void print_within(const Printer *printer, const char *open, const Node *node, Level level,
                         const char *close) {
    text_put(printer->out, open);
    print(printer, node, level);
    text_put(printer->out, close);
}

/* The source's a > b would run `a` first, and C_GT does not. */
static void print_greater(const Printer *printer, const Node *node) {
    text_put(printer->out, "!(");
    print_infix(printer, infix(node->op == C_GT ? C_LE : C_LT, node->left, node->right));
    text_put(printer->out, ")");
}

static void print_choice(const Printer *printer, const Node *node) {
    if (is_negation(node)) {
        print_within(printer, "!", node->condition, LEVEL_PREFIX, "");
        return;
    }
    print(printer, node->condition, LEVEL_OR);
    print_within(printer, " ? ", node->if_true, LEVEL_OR, " : ");
    print(printer, node->if_false, LEVEL_TERNARY);
}

static bool shows_index(const Printer *printer, const Node *store) {
    const Node *address = store->address;
    if (store->sugar != SUGAR_INDEXED_STORE || address->op != M_ADDR) return false;
    return address->operand->op == S_INDEX &&
           (printer->dialect != PMC_DIALECT_PMC || dialect_indexes_variable(address->operand));
}

static void print_store(const Printer *printer, const Node *store) {
    if (store->kind == NODE_SET_DEREF || store->kind == NODE_OPSET_DEREF) {
        if (shows_index(printer, store))
            print(printer, store->address->operand, LEVEL_POSTFIX);
        else
            print_unary(printer, M_DEREF, store->address);
    } else {
        text_put(printer->out, store->name->text);
        if (store->index) print_within(printer, "[", store->index, LEVEL_COMMA, "]");
    }
    text_printf(printer->out, " %s= ", tree_operator_symbol(store->op));
    print(printer, store->assigned, LEVEL_ASSIGNMENT);
}

static void print_list(const Printer *printer, Nodes items) {
    for (uint32_t i = 0; i < items.count; i++)
        print_within(printer, i > 0 ? ", " : "", items.at[i], LEVEL_ASSIGNMENT, "");
}

static void print_other(const Printer *printer, const Node *node) {
    Text *out = printer->out;
    switch (node->kind) {
    case NODE_VAR: text_put(out, node->name->text); break;
    case NODE_CST: print_constant(printer, node); break;
    case NODE_STRING: print_string(out, node->name); break;
    case NODE_OP1: print_unary(printer, node->op, node->operand); break;
    case NODE_OP2:
        print(printer, node->left, LEVEL_POSTFIX);
        print_within(printer, "[", node->right, LEVEL_COMMA, "]");
        break;
    case NODE_CMP: print_greater(printer, node); break;
    case NODE_EIF: print_choice(printer, node); break;
    case NODE_ESEQ: print_list(printer, node->items); break;
    case NODE_CALL:
        text_printf(out, "%s(", node->name->text);
        print_list(printer, node->items);
        text_put(out, ")");
        break;
    case NODE_ASSERT: print_within(printer, "assert(", node->operand, LEVEL_ASSIGNMENT, ")"); break;
    case NODE_VA_START: text_printf(out, "va_start(%s)", node->name->text); break;
    case NODE_VA_ARG: text_printf(out, "va_arg(%s)", node->name->text); break;
    default: print_store(printer, node);
    }
}

static void print(const Printer *printer, const Node *node, Level level) {
    bool is_looser = level_of(printer, node) < level;
    if (is_looser) text_put_char(printer->out, '(');
    Infix form = as_infix(node);
    if (form.symbol)
        print_infix(printer, form);
    else
        print_other(printer, node);
    if (is_looser) text_put_char(printer->out, ')');
}

void print_expression(Text *out, const Node *node, PmcDialect dialect, Level level) {
    print(&(Printer){out, dialect}, node, level);
}
