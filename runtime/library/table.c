/* The .def files, expanded: the names for the parser, and the signatures for library_call. */
#include "runtime/library/table.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static const PreludeConstant constants[] = {
#define CONSTANT(name, value) {#name, value, false},
#define HOST_CONSTANT(name) {#name, name, false},
#define EXTENSION(name, value) {#name, value, true},
#define HOST_EXTENSION(name) {#name, name, true},
#include "runtime/library/constants.def"
};

/* Applies `each` to the Kinds of a parenthesised list, padded to MAX_PARAMETERS. */
#define FOR_KINDS(each, list) APPLY(FOR_SIX, (each, PADDED list))
#define APPLY(macro, arguments) macro arguments
#define PADDED(...) __VA_ARGS__, VOID, VOID, VOID, VOID, VOID, VOID
#define FOR_SIX(each, a, b, c, d, e, f, ...) each(a) each(b) each(c) each(d) each(e) each(f)

/* NOLINTBEGIN(bugprone-macro-parentheses): pieces of a list, a sum and a disjunction */
#define LISTED(kind) KIND_##kind,
#define PLUS_FIXED(kind) +((1 << KIND_##kind & (1 << KIND_VOID | 1 << KIND_REST)) == 0)
#define OR_REST(kind) | (1 << KIND_##kind >> KIND_REST & 1)
/* NOLINTEND(bugprone-macro-parentheses) */

const Signature library_signatures[] = {
#define FUNCTION(name, result, parameters, safety, used) \
    {libc_##name, KIND_##result, {FOR_KINDS(LISTED, parameters)}, safety, used},
#include "runtime/library/functions.def"
#undef FUNCTION
};

const PreludeFunction library_functions[] = {
#define FUNCTION(name, result, parameters, safety, used) \
    {#name, 0 FOR_KINDS(PLUS_FIXED, parameters), 0 FOR_KINDS(OR_REST, parameters)},
#include "runtime/library/functions.def"
#undef FUNCTION
};

const Prelude *library_prelude(void) {
    static const Prelude prelude = {constants, COUNT_OF(constants), library_functions,
                                    COUNT_OF(library_functions)};
    return &prelude;
}
