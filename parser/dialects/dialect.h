/* The dialects: which constructs each one lacks. The grammar accepts them all. */
#pragma once

#include "lexer/token.h"
#include "parser/program.h"

/* X(construct, the dialects beside `any` that have it, what it is, what to do without it).
 * With no advice, the message says which dialect has it. */
// clang-format off
#define CONSTRUCTS(X) \
    X(PMC_TOKEN, PMC, NULL, NULL) \
    X(ANY_TOKEN, NONE, NULL, "leave it out") \
    X(EXCEPTION_TOKEN, PMC | CMM_EXC, NULL, NULL) \
    X(KEYWORD_AS_NAME, CMM, "names that are keywords of exceptions", "choose another") \
    X(HEX_ESCAPE, NONE, "`\\x` escapes", "write the byte in octal") \
    X(LONG_TYPE, NONE, "types of several words", "write `int`") \
    X(BARE_CHAR, PMC, "`char` without a star", "write `int`") \
    X(VOID_PARAMETERS, PMC, "`(void)`", "write `()`") \
    X(DECLARATOR_STAR, NONE, "stars after a comma", "they go on the type, as in `int* a, b`") \
    X(ARRAY_PARAMETER, NONE, "`[]` on a parameter", "write a star on its type") \
    X(PROTOTYPE, NONE, "prototypes", "a function is visible in the whole file") \
    X(FUNCTION_VARIABLE, PMC, "variables declared as `f()`", NULL) \
    X(STRAY_SEMICOLON, NONE, "`;` between definitions", "leave it out") \
    X(INITIALISER, PMC, "initialisers", "declare the variable, then assign it") \
    X(LATE_DECLARATION, PMC, "declarations after the start of a block", NULL) \
    X(FOR_DECLARATION, PMC, "declarations in a `for`", NULL) \
    X(PREDEFINED, PMC, NULL, NULL) \
    X(FUNCTION_POINTER, PMC, "function pointers", NULL) \
    X(DEREFERENCE, PMC, "unary `*`", "write `p[0]`") \
    X(CHAINED_STORE, PMC, "assignment to `a[i][j]`", "put `a[i]` in a variable first") \
    X(COMPUTED_STORE, NONE, "assignment to an element of a computed array", \
      "put the array in a variable first") \
    X(COMPUTED_CASE, NONE, "expressions as cases", "write a literal") \
    X(EARLY_DEFAULT, NONE, "`default` before a `case`", "put it last") \
    X(RETURN_FROM_TRY, CMM_EXC, "`return` out of a `try` body", "return after the `try`") \
    X(JUMP_FROM_TRY, NONE, "`break` or `continue` out of a `try` body", "test a variable after the `try`") \
    X(THROW_WITHOUT_VALUE, PMC, "`throw` without a value", "write `throw E(0)`") \
    X(THROW_WITHOUT_PARENTHESES, CMM_EXC, "`throw` without parentheses", "write `throw E(value);`") \
    X(THROW_WITHOUT_SEMICOLON, CMM_EXC, "`throw` without a semicolon", "write `throw E(value);`") \
    X(THROW_SEMICOLON_ELSE, PMC, "`;` between a `throw` and an `else`", "leave it out") \
    X(UNBRACED_TRY, PMC, "`try`, `catch` or `finally` without braces", NULL) \
    X(BARE_TRY, PMC, "`try` without a `catch` or a `finally`", NULL) \
    X(SHORT_CATCH, PMC, "`catch` but `catch (E x)`", NULL)
// clang-format on

#define CONSTRUCT_NAME(construct, ...) CONSTRUCT_##construct,
typedef enum { CONSTRUCTS(CONSTRUCT_NAME) } Construct;
#undef CONSTRUCT_NAME

enum { DIALECT_COUNT = PMC_DIALECT_CMM_EXC + 1 };

/* As --dialect spells them, up to a NULL. */
extern const char *const DIALECT_NAMES[];
const char *dialect_name(PmcDialect dialect);
/* False if there is none. */
bool dialect_with_name(const char *name, PmcDialect *dialect);

/* Reports the construct if the program's dialect lacks it. */
void dialect_use(Program *program, Construct construct, Span span);
/* The same, for a construct that the table leaves to be named by its word in the source. */
void dialect_use_word(Program *program, Construct construct, Span span, const char *word);

/* Notes, as a pitfall, a predefined name that the dialect's compilers need not have. */
void dialect_use_extension(Program *program, Span span);

/* These find the constructs that a program uses, and its first pitfall. */
void dialect_check_tokens(Program *program, Tokens tokens);
void dialect_check_tree(Program *program);

/* The real compilers hold constants in 63 bits. */
static inline bool dialect_holds_constant(uint64_t magnitude) { return magnitude >> 62 == 0; }

/* Is it x[i], x[i][j] and so on, which pmc can assign to? */
bool dialect_indexes_variable(const Node *place);
