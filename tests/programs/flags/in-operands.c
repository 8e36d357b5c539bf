/* An exception in each operand: what comes before it runs, and what comes after does not. */
int x = 1;
int* null;
int say(int n) { printf("%d", n); return n; }
int fail() { throw E(0); }
#define TRY(e) try { e; printf("missed"); } catch (E n) printf("!%d ", n)
int main() {
    TRY(fail() + say(1)); TRY(say(2) + fail()); TRY(x / fail()); TRY(fail() % say(0));
    puts("."); // out: 1!0 !0 !0 0!0 .
    TRY(fail() == say(1)); TRY(say(2) < fail()); TRY(say(3) > fail()); TRY(!fail());
    puts("."); // out: 1!0 !0 3!0 !0 .
    TRY(fail()[say(1)]); TRY(null[fail()]); TRY(*fail()); TRY(null[fail()]++); TRY(--*fail());
    puts("."); // out: 1!0 !0 !0 !0 !0 .
    TRY(x = fail()); TRY(null[fail()] = say(1)); TRY(null[say(2)] = fail()); TRY(*fail() = say(3));
    puts("."); // out: !0 1!0 !0 3!0 .
    TRY(x *= fail()); TRY(null[fail()] += say(1)); TRY(*say(2) /= fail()); TRY(*fail() |= say(3));
    puts("."); // out: !0 1!0 !0 3!0 .
    TRY(fail() || say(1)); TRY(say(2) && fail()); TRY((say(3), fail(), say(4)));
    puts("."); // out: !0 2!0 3!0 .
    TRY(printf("%d%d%d", say(1), fail(), say(2))); TRY(null(fail())); TRY(assert(fail()));
    printf("%d\n", x); // out: 2!0 !0 !0 1
}
