/* An exception in each expression that a statement holds. */
int say(int n) { printf("%d", n); return n; }
int fail(int n) { throw E(n); }
int returns() { return fail(7); }
#define TRY(c) try { c; printf("missed"); } catch (E n) printf("!%d ", n)
int main() {
    TRY(if (fail(1)) say(0); else say(0));
    TRY(while (fail(2)) say(0));
    TRY(for (; say(1); fail(3)) say(2));
    TRY(for (; say(1); fail(4)) continue);
    TRY(for (; 1; say(0)) fail(5));
    TRY(do say(1); while (fail(6)));
    TRY(returns());
    TRY(switch (fail(8)) { default: say(0); });
    TRY(throw Other(fail(9)));
    puts("."); // out: !1 !2 12!3 1!4 !5 1!6 !7 !8 !9 .
    try { int a = say(1), b = fail(2), c = say(3); } catch (E n) printf("!%d\n", n); // out: 1!2
}
