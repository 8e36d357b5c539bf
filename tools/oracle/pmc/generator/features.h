/* The parts of the language that an unfinished compiler may lack, as --without names them. */
#pragma once

#include "parser/program.h"

/* X(id, name, whole, description), roughly in the order in which a compiler gains them. A feature
 * is left out along with the `whole` that it needs. */
// clang-format off
#define FEATURES(X) \
    X(DIVISION, "division", NONE, "/ and %") \
    X(COMPARISONS, "comparisons", NONE, "== != < <= > >=") \
    X(BITWISE, "bitwise", NONE, "& | ^ ~") \
    X(SHIFTS, "shifts", NONE, "<< and >>") \
    X(TERNARY, "ternary", NONE, "a ? b : c") \
    X(LOGIC, "logic", NONE, "&& || !") \
    X(COMMA, "comma", NONE, "the comma operator") \
    X(LOCALS, "locals", NONE, "local variables") \
    X(BIG_CONSTANTS, "big-constants", NONE, "constants that need more than 32 bits") \
    X(INCREMENTS, "increments", NONE, "++ and --") \
    X(IF, "if", NONE, "if and else") \
    X(SHADOWING, "shadowing", NONE, "a declaration that hides another") \
    X(INITIALISERS, "initialisers", NONE, "int x = e;") \
    X(OP_ASSIGN, "op-assign", NONE, "+= and its like") \
    X(LOOPS, "loops", NONE, "every loop") \
    X(WHILE, "while", LOOPS, "while loops") \
    X(FOR, "for", LOOPS, "for loops") \
    X(GLOBALS, "globals", NONE, "global variables") \
    X(CALLS, "calls", NONE, "every call") \
    X(FUNCTIONS, "functions", CALLS, "functions other than main") \
    X(RECURSION, "recursion", FUNCTIONS, "a function that calls itself") \
    X(LIBRARY, "library", CALLS, "the C library and its streams") \
    X(STRINGS, "strings", NONE, "string literals") \
    X(ARRAYS, "arrays", NONE, "a[i]") \
    X(MANY_ARGUMENTS, "many-arguments", CALLS, "more than six arguments or parameters") \
    X(FORWARD_CALLS, "forward-calls", FUNCTIONS, "a call above the function's definition") \
    X(LIBRARY_WIDTHS, "library-widths", LIBRARY, "a long, a pointer or a negative int from the library, but for malloc's") \
    X(POINTERS, "pointers", NONE, "&x and *p") \
    X(DO_WHILE, "do-while", LOOPS, "do-while loops") \
    X(BREAK, "break", NONE, "break") \
    X(CONTINUE, "continue", LOOPS, "continue") \
    X(SWITCH, "switch", NONE, "switch") \
    X(FUNCTION_POINTERS, "function-pointers", CALLS, "functions as values") \
    X(EXCEPTIONS, "exceptions", NONE, "throw, try and catch") \
    X(FINALLY, "finally", EXCEPTIONS, "finally") \
    X(ASSERT, "assert", EXCEPTIONS, "assert") \
    X(VARARGS, "varargs", FUNCTIONS, "..., va_start and va_arg")
// clang-format on

#define FEATURE_ID(id, name, whole, description) FEATURE_##id,
typedef enum { FEATURES(FEATURE_ID) FEATURE_COUNT, FEATURE_NONE = FEATURE_COUNT } Feature;
#undef FEATURE_ID

/* As many as x86-64 passes in registers; more are FEATURE_MANY_ARGUMENTS. */
enum { FEW_ARGUMENTS = 6 };

/* A set, with a bit for each Feature. */
typedef uint64_t Features;

#define FEATURE_BIT(feature) ((Features)1 << (feature))

const char *feature_name(Feature feature);
const char *feature_description(Feature feature);
/* Also knows some other spellings, such as "try" or "variadics". FEATURE_NONE if there is none. */
Feature feature_named(const char *name, size_t length);

/* With every feature that it needs: "loops" with "for". Empty for FEATURE_NONE. */
Features feature_with_wholes(Feature feature);
/* Adds every feature that needs one of these: "for" to "loops". */
Features features_with_dependents(Features features);

/* What a valid program uses. With a feature comes the whole that it needs, so a program respects
 * --without if `(features_used(program) & without) == 0`. */
Features features_used(const Program *program);
