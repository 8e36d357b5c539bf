/* An exception that leaves a thread ends the run. The joiner cannot catch it. */
int fail(int word) { throw Oops(word); }

int main() {
    int thread;
    puts("flushed"); // out: flushed
    pthread_create(&thread, NULL, fail, 7);
    try pthread_join(thread, NULL);
    catch (_) puts("caught");
}
// err: Unhandled exception Oops(7)
// status: 111
