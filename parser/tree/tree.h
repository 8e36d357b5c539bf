/* The syntax tree, in the paper's constructors. */
#pragma once

#include "support/names.h"
#include "support/span.h"
#include "support/word.h"

/* Each kind with the fields of Node that it uses. A field in [brackets] may be NULL.
 * The order matters: node_is_expression and node_is_store test ranges of kinds. */
typedef enum {
    NODE_VAR,         /* name */
    NODE_CST,         /* value; [name] of a predefined constant */
    NODE_STRING,      /* name: the bytes */
    NODE_OP1,         /* op operand */
    NODE_OP2,         /* op left right; for S_INDEX, left[right] */
    NODE_CMP,         /* op left right */
    NODE_SET_VAR,     /* name = assigned */
    NODE_SET_ARRAY,   /* name[index] = assigned */
    NODE_SET_DEREF,   /* *address = assigned */
    NODE_OPSET_VAR,   /* name op= assigned */
    NODE_OPSET_ARRAY, /* name[index] op= assigned */
    NODE_OPSET_DEREF, /* *address op= assigned */
    NODE_EIF,         /* condition ? if_true : if_false */
    NODE_ESEQ,        /* items */
    NODE_CALL,        /* name(items) */
    NODE_ASSERT,   /* operand; message, a STRING. This and the next two are CALLs until resolved */
    NODE_VA_START, /* name */
    NODE_VA_ARG,   /* name */

    NODE_CEXPR,     /* operand */
    NODE_CIF,       /* condition if_true if_false; a missing else is an empty CBLOCK */
    NODE_CBLOCK,    /* items */
    NODE_CLOCAL,    /* items: CDECLs. One that is a branch or a body gets a CBLOCK around it */
    NODE_CWHILE,    /* condition body [step] tests_first */
    NODE_CBREAK,    /* nothing */
    NODE_CCONTINUE, /* nothing */
    NODE_CRETURN,   /* [operand] */
    NODE_CTHROW,    /* name operand */
    NODE_CSWITCH,   /* operand; items: CASEs */
    NODE_CTRY,      /* body; items: CATCHes; [finally] */

    NODE_CASE,    /* [operand], NULL for default; body, a CBLOCK. `value` once resolved */
    NODE_CATCH,   /* [name], NULL for _; [operand], a CDECL; body */
    NODE_CDECL,   /* name [operand]: a global, a local or a parameter, with its initialiser */
    NODE_CFUN,    /* name; items: CDECLs; is_variadic; body, a CBLOCK */
    NODE_PROGRAM, /* items: CDECLs and CFUNs */
} NodeKind;

// clang-format off
typedef enum {
    OP_NONE,
    M_MINUS, M_NOT, M_ADDR, M_DEREF, M_POST_INC, M_POST_DEC, M_PRE_INC, M_PRE_DEC,
    S_MUL, S_ADD, S_SUB, S_DIV, S_MOD, S_SHL, S_SHR, S_AND, S_OR, S_XOR, S_INDEX,
    C_EQ, C_LT, C_LE, C_NE, C_GT, C_GE,
    OPERATOR_COUNT
} Operator;
// clang-format on

/* What the source said, where the tree says something else. It has no bearing on the meaning. */
typedef enum {
    SUGAR_NONE,
    SUGAR_IMPLIED,       /* not in the source at all: the 0 of a && b, a missing else */
    SUGAR_GREATER,       /* CMP from a > b or a >= b, with the operands swapped */
    SUGAR_NOT_EQUAL,     /* EIF(CMP(EQ, a, b), 0, 1) */
    SUGAR_NOT,           /* EIF(e, 0, 1) */
    SUGAR_AND,           /* EIF(a, b, 0) */
    SUGAR_OR,            /* EIF(a, 1, b) */
    SUGAR_INDEXED_STORE, /* SET_DEREF(&b[i], e) or OPSET_DEREF, from b[i] = e */
    SUGAR_FOR,           /* CBLOCK [d; CWHILE], and that CWHILE; without d, CBLOCK [CWHILE] */
    SUGAR_SEMICOLON,     /* CBLOCK [] from the empty statement */
    SUGAR_NO_PARAMETERS, /* CDECL from int f(): a variable, or else a prototype */
    SUGAR_PROTOTYPE,     /* CDECL from int f(int x); scope resolution drops it */
} Sugar;

typedef struct Node Node;
typedef LIST(Node *) Nodes;

enum { NODE_PARTS = 3 };

struct Node {
    NodeKind kind;
    Operator op;
    Sugar sugar;
    bool tests_first, is_variadic;
    bool is_parenthesised; /* in the source; the span takes the parentheses in */

    /* The subtrees, under the names that each kind gives them. Unused ones are NULL. */
    union {
        Node *parts[NODE_PARTS];
        struct {
            union {
                Node *operand, *left, *index, *address, *condition;
            };
            union {
                Node *right, *assigned, *if_true, *body, *message;
            };
            union {
                Node *if_false, *step, *finally;
            };
        };
    };
    Nodes items;
    Word value;
    const Name *name;
    Span span;
    Span name_span;

    /* From scope resolution (see program.h). */
    struct Symbol *symbol; /* what `name` means, for variables, callees, CDECL and CFUN */
    SiteId site;           /* of a CALL or a STRING */
    uint32_t height;       /* of the subtree, at most MAX_TREE_HEIGHT */

    /* From frame layout (see frames.h). */
    uint32_t slot; /* of the variable that `name` means */
    union {
        uint32_t argument_slot;        /* CALL: where its first argument goes */
        const struct CaseTable *cases; /* CSWITCH */
        const struct Symbols *cells; /* CBLOCK and CATCH: its variables with an address, or NULL */
    };
};

/* Every walk of the tree recurses, so its height is limited. */
enum { MAX_TREE_HEIGHT = 10000 };

static inline bool node_is_expression(const Node *node) { return node->kind < NODE_CEXPR; }

static inline bool node_is_constant(const Node *node, Word value) {
    return node->kind == NODE_CST && node->value == value;
}
static inline bool node_is_store(const Node *node) {
    return node->kind >= NODE_SET_VAR && node->kind <= NODE_OPSET_DEREF;
}

/* The subtrees of any node, in the order of the constructor's arguments, without absent ones:
 *     for (Children each = tree_children(node); tree_next(&each);) visit(each.child); */
typedef struct {
    Node *child;
    Node **place; /* where the parent holds it, for a walk that replaces subtrees */
    Node *parent;
    uint32_t position;
} Children;

static inline Children tree_children(const Node *node) {
    return (Children){.parent = (Node *)node};
}
bool tree_next(Children *each);

/* A deep copy that shares the Names. It leaves out what resolution and frame layout found. */
Node *tree_copy(Arena *arena, const Node *node);
/* The same constructors, names and constants? Spans and sugar do not count, and the two trees may
 * have their own Names. */
bool tree_equal(const Node *a, const Node *b);
/* The number of nodes. */
size_t tree_size(const Node *node);

/* "SET_VAR", "CWHILE" and so on. */
const char *tree_constructor_name(NodeKind kind);
/* "S_ADD", as in the paper. */
const char *tree_operator_name(Operator op);
/* "+", as in the source. */
const char *tree_operator_symbol(Operator op);

static inline bool operator_is_increment(Operator op) {
    return op >= M_POST_INC && op <= M_PRE_DEC;
}
