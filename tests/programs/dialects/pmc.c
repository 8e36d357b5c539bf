/* What the default dialect adds to the author's ±C. */
// options: --dialect pmc
int f();                    // error: the pmc dialect has no prototypes
int f(char *argv[]) {}      // error: the pmc dialect has no `[]` on a parameter
const int limit;            // error: the pmc dialect has no `const`
int main() {
    puts("\x41");           // error: has no `\x` escapes
    (limit + 8)[0] = 1;     // error: has no assignment to an element of a computed array
    switch (limit) {
    default:                // error: has no `default` before a `case`
    case 1 + 1:             // error: has no expressions as cases
        try { break; }      // error: has no `break` or `continue` out of a `try` body
    }
    try { return; }         // error: has no `return` out of a `try` body
    throw E(1)              // error: has no `throw` without a semicolon
}
