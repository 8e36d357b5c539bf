/* The generator's inside: a grammar whose productions are pieces of source with $holes in them.
 *
 * Text is written from left to right, so random numbers are drawn in one order on every machine.
 * A hole that cannot be filled, for want of an array or of a loop to leave, fails; its production
 * is then taken back, and another is tried.
 *
 * No program is run to see that it is defined. Each variable has a Role that says what it holds,
 * and each hole gives only values that are safe where it stands. */
#pragma once

#include "support/random.h"
#include "support/text.h"
#include "tools/oracle/pmc/generator/generator.h"

#define USES(id) FEATURE_BIT(FEATURE_##id)
/* What a dialect has, beyond what a Feature names. */
#define IN_PMC FEATURE_BIT(FEATURE_COUNT)         /* `pmc` and `any` */
#define IN_ANY FEATURE_BIT(FEATURE_COUNT + 1)     /* `any` alone */
#define IN_CMM_EXC FEATURE_BIT(FEATURE_COUNT + 2) /* `cmm-exc` and `any` */
#define WIDE (WIDE_WORDS & ~USES(BIG_CONSTANTS))  /* a word has eight bytes */
#define USES_WIDTHS (USES(LIBRARY_WIDTHS) | USES_PRINTF)
#define USES_PRINTF (USES(LIBRARY) | USES(STRINGS))
#define SHOWS USES(FUNCTIONS) /* show(x) prints x, and gives it */
#define MAKES_ARRAYS (USES(FUNCTIONS) | USES(LOCALS) | USES(LIBRARY) | USES(ARRAYS))
#define MASKS (IN_PMC | USES(BITWISE)) /* & | ^; of the bitwise operators, C-- has only ~ */

/* How tightly an expression binds. Shifts and bitwise operators are always put in parentheses,
 * since a real compiler of `pmc` gets their precedence wrong. */
typedef enum {
    COMMA,
    ASSIGNMENT,
    CONDITIONAL,
    DISJUNCTION,
    CONJUNCTION,
    EQUALITY,
    RELATION,
    SUM,
    PRODUCT,
    UNARY,
    POSTFIX,
    BITWISE = CONDITIONAL,
    STATEMENT = COMMA,
} Level;

/* A program may shun any production, so one that few programs should lack is listed twice. */
typedef struct {
    const char *text;
    uint32_t weight;
    Level level;
    Features needs;
} Production;

typedef struct {
    const Production *productions;
    uint32_t count;
} Grammar;

#define GRAMMAR(productions) (&(const Grammar){productions, COUNT_OF(productions)})

typedef enum {
    ROLE_INTEGER,  /* a defined word that owes nothing to an address */
    ROLE_INDEX,    /* 0 … 3, and never assigned: a loop's counter, or a depth of recursion */
    ROLE_ARRAY,    /* points to four integers on the heap */
    ROLE_ROWS,     /* points to two arrays */
    ROLE_POINTER,  /* points to an integer that outlives it */
    ROLE_STRING,   /* points to a literal */
    ROLE_OPERATOR, /* a function from one integer to another, which never throws */
    ROLE_FUNCTION, /* a function with a Signature, or a variable that always holds one */
    ROLE_CURSOR,   /* for va_arg */
    ROLE_CHECKSUM, /* stands in for printf */
    ROLE_UNSET,    /* not assigned yet */
} Role;

/* The productions spell it out, as in `malloc(32)` and `& 3`. */
enum { ARRAY_LENGTH = 4 };
enum { MAX_PARAMETERS = 12, MAX_NESTING = 4, MAX_LOOP_NESTING = 3, MAX_TURNS = 4 };

/* A set, with a bit for each name that is thrown. */
typedef unsigned Exceptions;
enum { OOPS = 1, ASSERTION_FAILURE = 8, EVERY_EXCEPTION = 15 };

typedef struct {
    Role parameters[MAX_PARAMETERS];
    uint32_t parameter_count;
    uint32_t extra_arguments; /* those that a variadic function reads */
    bool is_procedure;        /* it may say `return;` or fall off its end */
    Exceptions throws;
    uint32_t cost; /* an estimate of the expressions that a call evaluates */
} Signature;

typedef struct {
    const char *name; /* a variable that hides another has the same pointer */
    Role role;
    const Signature *signature;
} Variable;

/* Where the text is being written. What a production changes here ends with it. */
typedef struct {
    uint32_t depth;   /* how much deeper an expression may go */
    uint32_t nesting; /* of statements */
    uint32_t loops;
    bool may_break, may_continue, may_return, may_throw_out;
    Exceptions caught;     /* by the try statements around */
    uint32_t visible;      /* so many of Generator.variables are in scope */
    uint32_t block_start;  /* the first of them that belongs to this block */
    const Variable *again; /* the last one that this production wrote, for $again */
} Context;

enum { MAX_VARIABLES = 128 };

typedef struct {
    Random random;
    uint64_t taste; /* which productions this program favours, and which it shuns */
    PmcDialect dialect;
    Features features;
    Text out;
    Context at;
    Variable variables[MAX_VARIABLES];
    uint32_t global_count;
    uint32_t last_name;
    Signature *function; /* the one being written */
    int statements_left;
    uint32_t variables_written, large_constants_written; /* to tell what a compiler may fold */
} Generator;

/* Writes something, or gives false and may leave part of it written. */
typedef bool Writer(Generator *g);

static inline bool has(const Generator *g, Features needs) { return !(needs & ~g->features); }
static inline uint32_t below(Generator *g, uint32_t bound) {
    return random_below(&g->random, bound);
}
static inline bool chance(Generator *g, uint32_t percent) { return below(g, 100) < percent; }
static inline void put(Generator *g, const char *text) { text_put(&g->out, text); }
#define PICK(g, array) ((array)[below(g, COUNT_OF(array))])

/* grammar.c */
/* Writes a text, and fills its holes. */
bool grammar_expand(Generator *g, const char *text);
/* The same, but it writes all or nothing, and leaves the Context as it was. */
bool grammar_try(Generator *g, const char *text);
/* Writes one of the productions, in parentheses if it binds less tightly than `level`. */
bool grammar_choose(Generator *g, const Grammar *grammar, Level level);

/* A $name stands for a grammar at a level, for a variable with a role, or for a Writer. */
typedef struct {
    const char *name;
    const Grammar *grammar;
    Level level;
    Role role;
    Writer *write;
} Hole;

/* Each ends with a NULL name. */
extern const Hole constant_holes[], variable_holes[], operand_holes[], expression_holes[],
    observation_holes[], statement_holes[], control_holes[], shortcut_holes[];
extern const Grammar grammar_of_integers;

/* variables.c */
void variables_add(Generator *g, Variable variable);
/* The one that came into scope last. */
const Variable *variables_latest(const Generator *g);
/* A variable in scope, or NULL. */
const Variable *variables_pick(Generator *g, Role role);
bool variables_write(Generator *g, Role role);
/* A new name or, at times, that of one of the first `hideable` variables. */
const char *variables_name(Generator *g, Role role, uint32_t hideable);
const char *variables_type(Generator *g, Role role);
/* The hole that gives a value for the role. */
const char *variables_value(Role role);
/* Declares some locals and gives them values. */
void variables_declare(Generator *g);

/* expressions.c */
bool expressions_write(Generator *g, Level level);
bool expressions_can_afford(const Generator *g, const Signature *callee);
/* `first` is the text of the first argument, or NULL for any. */
bool expressions_call(Generator *g, const Variable *callee, const char *first);

/* observations.c */
/* Makes the value of a text show in the output or the exit status. */
bool observe_text(Generator *g, const char *text);
void observe_variables(Generator *g, uint32_t from);

/* statements.c */
void statements_write(Generator *g, uint32_t count);

/* control.c */
/* Notes that these may be thrown here, or gives false if they may not. */
bool control_throws(Generator *g, Exceptions exceptions);
/* A try statement around a text, which catches at least `caught`. */
bool control_try(Generator *g, const char *body, Exceptions caught);

/* functions.c */
void functions_write(Generator *g, uint32_t statements);
void functions_write_helpers(Generator *g, const char *users);
