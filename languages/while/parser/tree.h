/* The syntax tree of While, and a program. */
#pragma once

#include "semantics/program.h"

/* Each kind with the fields of Node that it uses. The expressions come first. */
typedef enum {
    NODE_CONST,   /* name: its digits, after a sign if it is negative */
    NODE_VAR,     /* name */
    NODE_ADD,     /* left + right */
    NODE_LAMBDA,  /* λname. body */
    NODE_APP,     /* callee(argument) */
    NODE_NEW_OBJ, /* alloc */
    NODE_FIELD,   /* object.name */
    NODE_IN,      /* name in object */

    NODE_SKIP,
    NODE_SEQ,       /* first; rest */
    NODE_ASN,       /* name := assigned */
    NODE_IF,        /* if (tested > 0) if_positive otherwise */
    NODE_WHILE,     /* while (tested > 0) body */
    NODE_RETURN,    /* return operand */
    NODE_FIELD_ASN, /* object.name := assigned */
    NODE_DELETE,    /* delete object.name */
    NODE_KIND_COUNT
} NodeKind;

enum { NODE_PARTS = 3 };

typedef struct Node Node;
struct Node {
    NodeKind kind;
    bool is_parenthesised; /* in the source; the span takes the parentheses in */
    bool is_local;         /* the name of a VAR or an ASN is a parameter of some λ around it */

    /* The subtrees, under the names that each kind gives them. Unused ones are NULL. */
    union {
        Node *parts[NODE_PARTS];
        struct {
            union {
                Node *left, *callee, *object, *first, *tested, *operand;
            };
            union {
                Node *right, *argument, *rest, *assigned, *if_positive, *body;
            };
            Node *otherwise;
        };
    };
    const Name *name;
    Span span;
    uint32_t height; /* of the subtree, where a whole sequence is one level */

    /* From resolution. */
    uint32_t id; /* counts the nodes from 0 */
    /* The variable's place among the locals, or else among the globals. A constant that is too
     * long to be `small` has a place among the globals too. */
    uint32_t slot;
    union {
        int64_t small; /* CONST */
        struct {
            uint32_t captured; /* LAMBDA: how many locals there are around it */
            const char *title; /* and the name that it is assigned to, or else "λx" */
        };
    };
};

/* Every walk of the tree recurses, but for going along a sequence, so its height is limited. */
enum { MAX_TREE_HEIGHT = 10000 };
enum { MAX_SMALL_DIGITS = 18 };

static inline bool node_is_expression(const Node *node) { return node->kind < NODE_SKIP; }
static inline bool node_is_small(const Node *constant) { return !constant->slot; }

typedef struct {
    PmcProgram base;
    /* The rest can be trusted only if there are no errors. */
    Node *root;
    bool is_snippet;
    uint32_t node_count;
    LIST(const Node *) lambdas;
} Program;

static inline const Program *program_of(const PmcProgram *base) { return (const Program *)base; }
