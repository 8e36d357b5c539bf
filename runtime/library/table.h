/* The table of the library's functions. Its rows are in core.def and system.def:
 *
 *     FUNCTION(name, result, (parameters), safety, used)
 *
 * `result` and `parameters` are Kinds without their prefix, `safety` is SAFE or UNSAFE, and `used`
 * holds the PMC_USED_ bits that a call raises. The function `libc_name` implements the row. */
#pragma once

#include "runtime/library/call.h"

/* What library_call does with an argument before the implementation sees it. Under --strict, the
 * bytes that the C type has must be defined. */
typedef enum {
    KIND_VOID,    /* no parameter; as a result, 0 and undefined */
    KIND_CHAR,    /* an int of which only the low byte matters: cut to 0 … 255 */
    KIND_INT,     /* cut to 32 bits and sign-extended, as a result too */
    KIND_LONG,    /* a whole word: a long or a size_t */
    KIND_POINTER, /* a whole word, which the implementation checks as an address when it uses it */
    KIND_STRING,  /* checked up to its NUL; fills in `text` and `length` */
    KIND_STREAM,  /* checked to be open; fills in `stream` */
    KIND_ANY,     /* only handed on, so it may be undefined: see call_argument */
    KIND_REST,    /* "...": see call_argument and call_number */
} Kind;

/* --sandbox refuses a function unless it is SAFE: it touches no file, process or signal. */
enum { UNSAFE, SAFE };

typedef struct {
    Outcome (*implementation)(Call *call);
    uint8_t result, parameters[MAX_PARAMETERS]; /* Kinds */
    uint8_t safety;
    uint8_t used;
} Signature;

/* Both are indexed as the Prelude's functions are. */
extern const Signature library_signatures[];
extern const PreludeFunction library_functions[];

#define FUNCTION(name, result, parameters, safety, used) Outcome libc_##name(Call *call);
#include "runtime/library/functions.def"
#undef FUNCTION
