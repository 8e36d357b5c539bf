/* A derivation as a stream of events. This and the table of rules are all that a renderer knows.
 *
 * A node of the derivation is an ENTER, then its premises, side conditions and changes in the order
 * of evaluation, then a CONCLUDE. */
#pragma once

#include "eval/rule_table.h"
#include "pmc.h"
#include "support/text.h"
#include "support/word.h"

/* A file that the program was read from. */
typedef struct {
    const char *path;
    const char *text; /* with "\n" line ends */
    size_t length;
} SourceFile;

/* Lines and columns count from 1, ignoring #line. The end is past the last character. */
typedef struct {
    const SourceFile *file; /* NULL for a term that is nowhere */
    uint32_t line, column, end_line, end_column;
} Extent;

/* What the source says, and what the tree has for it. Both are NULL if they say the same. */
typedef struct {
    const char *source; /* "a && b" */
    const char *tree;   /* "EIF(a, b, 0)" */
} Desugaring;

/* What a judgement is about. Its texts are valid UTF-8, on one line, with no control character. */
typedef struct Term {
    uint32_t id;             /* an index into the terms of EVENT_FINISH */
    const char *constructor; /* "OP2" */
    const char *op;          /* "S_ADD", or NULL */
    const char *name;        /* of a variable, callee or exception, or NULL */
    const char *form;        /* "OP2(S_ADD, VAR x, CST 1)", shortened if long */
    const char *text;        /* "x + 1", shortened if long */
    const char *function;    /* that holds it, or NULL */
    Extent extent;
    Desugaring sugar;
    bool is_statement; /* not an expression */
    bool is_loop;
    bool is_declaration; /* at the top level: its judgement has no flag and no value */
    bool is_implied;     /* the source does not show it at all: the 0 of a && b, a missing else */

    /* The rest is for those who check a derivation; docs/derivation-json.md has the details. */
    bool has_constant, tests_first, is_variadic;
    Word constant;
    const char *bytes; /* of a string literal, or NULL */
    size_t byte_count;
    const struct Term *const *parts; /* one that is absent is NULL */
    const struct Term *const *items;
    uint32_t part_count, item_count;
    const struct Term *whole; /* if this is what remains of that list; or NULL */
} Term;

/* A block of μ. A variable's cell is one too, even if it has no address. */
typedef struct {
    uint64_t id;       /* from 1, and never used again; 0 for no block */
    const char *label; /* how its address reads: "&x", "heap", "\"text\"", "main" */
    uint32_t ordinal;  /* if not 0, it follows the label: heap#2 */
} BlockName;

typedef struct {
    Word word;
    BlockName block;   /* if the word is an address */
    int64_t offset;    /* from the start of that block */
    uint8_t undefined; /* under --strict, bit k is set if byte k is undefined */
} Value;

typedef enum {
    FLAG_IS_NIL,
    FLAG_IS_BRK,
    FLAG_IS_CNT,
    FLAG_IS_RET,
    FLAG_IS_EXCEPTION,
} FlagKind;

/* χ and v, on one side of a judgement. */
typedef struct {
    FlagKind flag;
    const char *exception; /* its name, for FLAG_IS_EXCEPTION */
    Value value;
} Side;

/* Why a node stands under its parent. */
typedef enum {
    ROLE_PREMISE,
    ROLE_REST,     /* the last premise, and the rest of the parent's own loop or list */
    ROLE_CALLBACK, /* a call by the library, or of a signal handler */
    ROLE_THREAD,   /* a thread's first node, under the call that created the thread */
} Role;

typedef enum {
    EVENT_START,  /* the first event */
    EVENT_FINISH, /* the last; the nodes that are still open stay unfinished */

    EVENT_ENTER,
    /* The open node's rule is settled. One premise is left, which comes next with ROLE_REST, and
     * the node gives what that gives. So the node has no CONCLUDE of its own: the one that ends
     * such a chain ends all of it, and an observer needs no memory for the turns of a loop. */
    EVENT_HAND_OVER,
    EVENT_NARROW, /* the premises so far show that another rule is the one being tried */
    EVENT_CONCLUDE,
    EVENT_CONDITION,
    EVENT_OMISSION, /* from a filter, never from a run */

    EVENT_MAKE,
    EVENT_WRITE,
    EVENT_FREE,
    EVENT_BIND,
    EVENT_UNBIND, /* of the latest binding that is left */
    EVENT_CALL,   /* ρ is put aside, and starts again from the globals */
    EVENT_RETURN, /* the ρ of before the call is back */
    EVENT_OUTPUT,

    EVENT_SPAWN,   /* the open node has created a thread */
    EVENT_SWITCH,  /* what follows happens in another thread, with its own open nodes and ρ */
    EVENT_ABANDON, /* the thread has ended, and its open nodes stay unfinished */
} EventKind;

typedef struct {
    const SourceFile *files; /* the main one first */
    uint32_t file_count;
    bool is_strict;
    bool is_snippet; /* the root is the user's statements, not a whole program */
    const char *dialect;
} Start;

typedef struct {
    const Term *term;
    Rule rule; /* the one being tried. It stands if the node stays unfinished */
    Role role;
    bool is_axiom; /* no premise will follow */
    Side in;
} Opening;

typedef struct {
    PmcOutcome outcome;
    int status;
    bool is_replaced;    /* by exec. If that fails, the events go on */
    const Opening *open; /* the node that the run ended in, with its last rule; or NULL */
    const char *premise; /* the side condition that failed, with its values; or NULL */
    const char *message; /* or NULL */
    const Term *const *terms;
    uint32_t term_count;
} Finish;

typedef struct {
    BlockName block;
    const char *kind; /* "local", "heap", …: docs/derivation-json.md lists them */
    Word address;     /* 0 for a cell whose address the program never takes */
    size_t size;
    bool is_undefined; /* its bytes are all 0, and under --strict may be undefined */
} Making;

typedef struct {
    BlockName block;
    size_t offset, size;
    const uint8_t *bytes;
    const uint8_t *undefined; /* for each byte, 1 if it is undefined; NULL if none is */
    Value word;               /* the bytes as a value, if there are 8 */
} Writing;

typedef struct {
    EventKind kind;
    bool is_setup; /* a change that the program did not ask for, such as a literal put in μ */
    union {
        Start start;
        Finish finish;
        Opening enter;
        struct {
            Rule rule;
            Side out;          /* only for CONCLUDE */
        } conclude;            /* NARROW and HAND_OVER too */
        const char *condition; /* that held, with its actual values: "3 ≠ 0" */
        struct {
            uint64_t nodes, turns; /* left out here; the turns are a folded loop's */
        } omission;
        Making make;
        Writing write;
        BlockName freed;
        struct {
            const char *name;
            BlockName cell;
            bool is_global;
            bool is_predefined;
        } binding;            /* BIND and UNBIND */
        const char *function; /* CALL and RETURN */
        struct {
            int descriptor; /* 1 or 2 */
            const char *bytes;
            size_t size;
        } output;
        uint32_t thread; /* SPAWN and SWITCH; the first is 0 */
    };
} Event;

static inline bool event_is_change(const Event *event) {
    return event->kind >= EVENT_MAKE && event->kind <= EVENT_OUTPUT;
}

/* Bytes that event_copy will take from an arena. */
size_t event_size(const Event *event);
/* A copy that lasts as long as the arena. */
Event *event_copy(Arena *arena, const Event *event);
/* As people read it: 42, &x, heap#2+8, "text", main, undef. */
void value_describe(Text *text, Value value);
/* "nil", "brk", "cnt", "ret", or the exception's name. */
const char *side_flag_name(Side side);

typedef struct PmcObserver {
    void *context;
    /* Gives NULL, or a reason to end the run, which then ends as if a budget had run out.
     * The event, a condition's text and the bytes of a write or of output last for the call. */
    const char *(*notify)(void *context, const Event *event);
    Arena *arena;         /* for terms, files and labels. Names last as long as the program */
    bool keeps_output;    /* the program's standard output is told here, and not written */
    bool watches_signals; /* one that would kill the process ends the run, as PMC_SIGNAL */
} Observer;
