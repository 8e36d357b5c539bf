/* A C0 program, in the abstract syntax of the machine.
 *
 * There are no blocks: a block is a seq, and a decl holds the rest of its scope. Every read of the
 * heap is a LOAD of an address, so `p->f` is `*&p->f`, and `a[i]` is `*&a[i]`. */
#pragma once

#include "languages/c0/lexer/token.h"
#include "languages/c0/parser/types.h"
#include "semantics/program.h"

typedef enum {
    /* kind            parts */
    NODE_CONST,
    NODE_VAR,
    NODE_UNOP,  /* e */
    NODE_BINOP, /* e₁ e₂ */
    NODE_AND,   /* e₁ e₂ */
    NODE_OR,    /* e₁ e₂ */
    NODE_COND,  /* e e₁ e₂ */
    NODE_CALL,  /* the arguments */
    NODE_ALLOC,
    NODE_ARRAY, /* the length */
    NODE_LOAD,  /* the address */
    NODE_FIELD, /* the struct's address. It gives the field's */
    NODE_INDEX, /* the array, the index. It gives the element's address */

    NODE_NOP,
    NODE_SEQ,       /* s₁ s₂ */
    NODE_DECL,      /* s */
    NODE_ASSIGN,    /* e */
    NODE_ASSIGN_OP, /* e */
    NODE_STORE,     /* the address, e */
    NODE_UPDATE,    /* the address, e */
    NODE_EVAL,      /* e */
    NODE_IF,        /* e s₁ s₂ */
    NODE_WHILE,     /* e s */
    NODE_FOR,       /* e, the step, s */
    NODE_ASSERT,    /* e */
    NODE_RETURN,    /* e */
    NODE_RETURN_VOID,
    NODE_KIND_COUNT
} NodeKind;

/* An int or a bool is in the lower half, with zeros above. NULL is 0, as the default array is. */
typedef uint64_t Val;

typedef struct Node Node;
typedef struct Function Function;
struct Machine;
typedef Val Runner(struct Machine *m, const Node *node, Val *eta);

struct Node {
    /* For a plain run; see eval/specialise.c. */
    Runner *run;
    const Node *next, *arms[2];
    uint32_t leaves[2];

    union {
        uint32_t number; /* of a CONST */
        uint32_t slot; /* of a variable in η. Of a CALL, where the callee's η starts in this one */
    };
    uint32_t count; /* of the parts */
    union {
        uint64_t bytes;     /* of a FIELD, its offset; of an INDEX, the room of an element */
        Function *function; /* of a CALL */
        Node *unfolded;     /* what a WHILE, a FOR or an ASSIGN_OP steps to */
        Node *initialiser;  /* of a DECL: the ASSIGN that its scope starts with, or NULL */
    };

    NodeKind kind;
    Op op;
    Type *type;       /* of an expression; of the variable of a DECL or an ASSIGN */
    const Name *name; /* of a variable, a function or a field */
    Span span;
    uint32_t id, height;
    bool is_parenthesised;
    bool is_implied;    /* the source does not show it */
    bool is_dotted;     /* a FIELD that was written e.f */
    bool may_be_forged; /* its address is a struct dub*, which the library makes from a double */
    Node *parts[];
};

static inline bool node_is_expression(const Node *node) { return node->kind < NODE_NOP; }

static inline bool node_is_address(const Node *node) {
    return node->kind == NODE_FIELD || node->kind == NODE_INDEX;
}

/* Every declaration of one name shares a Function. */
struct Function {
    const Node *entry; /* of the body, for a plain run */
    Node *body;        /* NULL if it is not defined */
    const Name *name;
    const char *title; /* the name, shortened */
    Type *result;
    Declarators parameters; /* of the definition, if there is one */
    Span span;              /* of the name there, or else in the first declaration */
    Span first_call;
    bool is_in_header;
    uint32_t primitive; /* which function of the library implements it, from 1; or 0 */
};

typedef struct {
    enum { TOP_FUNCTION, TOP_TYPEDEF, TOP_STRUCT } kind;
    Declarator head;     /* the result type and the name, or the type that is defined */
    Declarators members; /* the parameters or the fields */
    Node *body;          /* NULL for a prototype */
    bool is_in_header;
} Top;

/* What a name stands for. The tags of structs do not collide with the rest. */
typedef struct {
    Type *alias, *structure;
    Function *function;
    struct Variable *variable; /* while the checker is in its scope */
} Symbol;

typedef enum { LEVEL_ANY, L1, L2, L3, L4 } Level;

typedef struct {
    PmcProgram base;
    Level level;
    bool is_snippet;
    Type types[BASIC_TYPE_COUNT];
    LIST(Symbol *) symbols; /* by the id of a name */
    LIST(Top) tops;         /* the header's first */
    uint32_t node_count, height;

    /* From the checker. */
    LIST(Function *) functions;
    Node *root;            /* main() */
    uint32_t frame_slots;  /* the most that one η takes, with the arguments that it gathers */
    const Type *forgeable; /* struct dub, or NULL */
} Program;

static inline const Program *program_of(const PmcProgram *base) { return (const Program *)base; }

Symbol *c0_symbol(Program *program, const Name *name);
/* A copy of the model, with so many parts. */
Node *c0_new_node(Program *program, const Node *model, Node *const *parts, uint32_t count);
