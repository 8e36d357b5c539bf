/* Nothing can catch what an atexit function throws. */
int fail() { throw Late(2); }

int main() {
    atexit(fail);
    try exit(0);
    catch (_) puts("caught");
}
// err: Unhandled exception Late(2)
// status: 111
