/* The tree of a PREV'23 program. Types, expressions, statements and declarations are all nodes. */
#pragma once

#include "semantics/program.h"
#include "support/text.h"

/* X(kind) */
// clang-format off
#define NODE_KINDS(X) \
    X(ATOMIC_TYPE) X(ARRAY_TYPE) X(RECORD_TYPE) X(POINTER_TYPE) X(PAREN_TYPE) X(NAMED_TYPE) \
    X(CONSTANT) X(STRING) X(NAME) X(UNARY) X(BINARY) X(ADDRESS) X(DEREF) X(NEW) X(DEL) \
    X(INDEX) X(FIELD) X(CALL) X(PAREN) X(CAST) \
    X(EXPRESSION) X(ASSIGN) X(IF) X(IF_ELSE) X(WHILE) X(LET) X(BLOCK) \
    X(TYP) X(VAR) X(FUN) X(COMPONENT) X(PROGRAM)

/* X(operator, spelling). The unary + and - are ADD and SUB. */
#define OPERATORS(X) \
    X(NOT, "!") X(OR, "|") X(AND, "&") X(EQ, "==") X(NE, "!=") \
    X(LT, "<") X(GT, ">") X(LE, "<=") X(GE, ">=") \
    X(ADD, "+") X(SUB, "-") X(MUL, "*") X(DIV, "/") X(MOD, "%")

#define NODE_KIND(name) NODE_##name,
#define OPERATOR(name, spelling) OP_##name,
typedef enum __attribute__((packed)) { NO_KIND, NODE_KINDS(NODE_KIND) NODE_KIND_COUNT } NodeKind;
typedef enum __attribute__((packed)) { NO_OPERATOR, OPERATORS(OPERATOR) } Operator;
#undef NODE_KIND
#undef OPERATOR
// clang-format on

/* Whose frame has a variable's slot, as seen from a use of it. */
typedef enum __attribute__((packed)) { NO_HOME, HOME_LOCAL, HOME_GLOBAL, HOME_OUTER } Home;

/* What is known of a node before the run. */
typedef enum {
    IS_PLACE = 1 << 0, /* it is judged by ADDR */
    /* A variable's slot holds the address of a block, and not its value. Also said of a use of the
     * variable, of an assignment to a block, and of a LET or a FUN with such a variable. */
    IN_BLOCK = 1 << 1,
    IS_LENT = 1 << 2,     /* a FUN has variables that a nested one uses */
    IS_EXTERNAL = 1 << 3, /* a FUN has no body. A call has these three facts of its callee */
    ON_CHARS = 1 << 4,    /* a comparison is of chars, or a cast is to char */
    OF_WORDS = 1 << 5,    /* an INDEX gives 8 bytes */
} Fact;

enum { NODE_PARTS = 3, MAX_TREE_HEIGHT = 10000 };

typedef struct Node Node;
typedef LIST(Node *) Nodes;

struct Node {
    void (*instance)(void); /* only in the copy that a plain run makes: see eval/fast.c */
    union {
        Node *parts[NODE_PARTS];
        // clang-format off
        struct { Node *operand, *target; };              /* the target is a cast's type */
        struct { Node *left, *right; };
        struct { Node *base, *index; };
        struct { Node *length, *element; };              /* of an array type */
        struct { Node *test, *then, *otherwise; };       /* a loop's body is its `then` */
        struct { Node *described, *body; };              /* a declaration's type, or NULL */
        // clang-format on
    };
    Word constant; /* its value; the offset of a component, and of a FIELD's */
    uint32_t slot; /* of a variable or a use of it; of a call's first argument */
    NodeKind kind;
    Operator op;
    Home home;
    uint8_t facts;
    Nodes items; /* declarations, parameters, components, arguments or statements */
    Node *declaration;
    Nodes variables; /* that get fresh blocks as a LET, a FUN or the PROGRAM is entered */
    Nodes borrowed;  /* the variables of the functions around it that a FUN uses */

    const struct Type *type; /* that it describes or has. A function's is its result's */
    const Name *name;        /* the characters, for a string */
    Span span, name_span;
    uint32_t id, height;
    uint32_t level;    /* how many functions are around a variable, or a function's body */
    bool starts_group; /* the first declaration after a keyword */
    bool is_signed;    /* a number was written with a sign */
    bool is_too_large; /* a number does not fit in 64 bits */
};

typedef struct {
    PmcProgram base;
    Node *root; /* its body is a snippet's statements, or else the call of main, or NULL */
    bool is_snippet;
    Nodes nodes; /* by id, from 1 */
    uint32_t type_count;
    uint32_t deepest_level, largest_frame;
} Program;

static inline const Program *program_of(const PmcProgram *base) { return (const Program *)base; }
static inline bool is_comparison(Operator op) { return op >= OP_EQ && op <= OP_GE; }

/* `root` stays NULL after a lexical or a syntax error. False if the file cannot be read. */
bool prev23_read(Program *program, const PmcSource *source);
/* §3.1: gives each name its declaration, each type phrase its type, and each variable its slot. */
void prev23_bind(Program *program);
/* Completes the facts of a program that is well typed. */
void prev23_note_facts(Program *program);
/* A copy of the model, which spans its parts and items too. */
Node *prev23_node(Program *program, Node model);

const char *prev23_constructor(NodeKind kind);
const char *prev23_spelling(Operator op);
/* The tree on one line, cut short once the text is longer than `limit`. */
void prev23_put_form(Text *text, const Node *node, size_t limit);
void prev23_print_tree(const PmcProgram *base, Text *out);
