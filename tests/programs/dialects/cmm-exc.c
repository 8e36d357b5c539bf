/* The exceptions of C-- have one form each. */
// options: --dialect cmm-exc
int main() {
    throw E;                         // error: C-- has no `throw` without a value
    if (1) throw E(1); else return;  // error: C-- has no `;` between a `throw` and an `else`
    try {}                           // error: C-- has no `try` without a `catch` or a `finally`
    try {} finally return;           // error: without braces
    try {} catch (E) {}              // error: C-- has no `catch` but `catch (E x)`
    try { throw E 1 return; } catch (E x) {} finally {}
}
