int main() {
    try printf("body "); catch (_) printf("wrong "); finally puts("finally");   // out: body finally
    try throw B(2); catch (A n) puts("wrong"); catch (B n) printf("%d\n", n); catch (_) puts("wrong");
    // out: 2
    try throw C; catch (A) puts("wrong"); catch (_ _) printf("any "); finally puts("finally");
    // out: any finally
    int n = 1;
    try throw A(5); catch (A n) n++;
    try throw A(5); catch (A _) printf("%d\n", n);   // out: 1
    try puts("no clause");                           // out: no clause
    /* A handler is outside the reach of its sibling clauses. */
    try {
        try throw A; catch (A) throw B; catch (B) puts("wrong");
    } catch (B) puts("outer");                       // out: outer
}
// rules: THROW TRY_NIL TRY_CAUGHT
