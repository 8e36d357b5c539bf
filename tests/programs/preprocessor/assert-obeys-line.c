/* The place that assert reports follows #line. */
int main() {
    try {
#line 500 "grammar.y"
        assert(0);
    } catch (AssertionFailure place) {
        puts(place); // out: grammar.y:500
    }
}
