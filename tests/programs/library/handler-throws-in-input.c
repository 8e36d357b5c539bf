/* An exception from a signal handler ends the wait for input, and the stream can be read later. */
int ends;

int impatient(int number) { throw Interrupted; }

int main() {
    int number = 0;
    pipe(&ends);
    stdin = fdopen(ends & DOUBLE, "r");
    signal(SIGUSR1, impatient);
    try {
        if (fork() == 0) {
            usleep(20000);
            _exit(kill(getppid(), SIGUSR1));
        }
        scanf("%d", &number);
    } catch (Interrupted) puts("interrupted"); // out: interrupted
    dprintf(ends >> 32, "42\n");
    scanf("%d", &number);
    printf("%d\n", number); // out: 42
}
