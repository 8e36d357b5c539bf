/* No clause catches a stuck run, and no finally runs. */
int main() {
    int zero = 0;
    try 1 / zero;   // stuck: division by
    catch (_) puts("caught");
    finally puts("finally");
}
