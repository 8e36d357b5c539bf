/* What glibc's `signal` promises. */
long depth;
long calls;
long ends;

void announce(int number) { printf("signal %d\n", number); }

void raise_again(int number) {
    printf("depth %ld\n", ++depth);
    if (++calls < 3) {
        raise(number);
        raise(number); /* two pending signals are one */
        raise(SIGUSR2);
    }
    depth--;
}

void die_afterwards(int number) {
    signal(number, SIG_DFL);
    raise(number);
    write(1, "still blocked\n", 14);
}

void leave(int number) { exit(number); }

long in_child() {
    long status = 0;
    fflush(stdout);
    if (fork() == 0) return true;
    wait(&status);
    printf("status %lx\n", status);
    return false;
}

int main() {
    printf("%d\n", signal(SIGUSR1, announce) == SIG_DFL);
    printf("%d\n", kill(getpid(), SIGUSR1));
    printf("%d\n", signal(SIGUSR1, SIG_IGN) == announce);
    printf("%d\n", raise(SIGUSR1));
    printf("%d\n", signal(SIGUSR1, raise_again) == SIG_IGN);
    signal(SIGUSR2, announce);
    raise(SIGUSR1);

    printf("%d\n", signal(SIGKILL, announce) == SIG_ERR);
    printf("%d\n", signal(0, announce) == SIG_ERR);
    printf("%d\n", signal(65, announce) == SIG_ERR);
    perror("signal");
    printf("%d\n", kill(getpid(), 0));
    printf("%d\n", kill(getpid(), 1000));
    printf("%d\n", alarm(100));
    printf("%d\n", alarm(0) > 90);

    signal(SIGSEGV, announce);
    raise(SIGSEGV);
    raise(SIGSEGV);

    signal(SIGTERM, die_afterwards);
    if (in_child()) raise(SIGTERM);
    signal(SIGABRT, leave);
    if (in_child()) abort();

    pipe(&ends);
    close(ends & DOUBLE);
    signal(SIGPIPE, SIG_DFL);
    if (in_child()) write(ends >> 32, "x", 1);
    signal(SIGPIPE, announce);
    printf("%ld\n", write(ends >> 32, "x", 1));
    perror("write");
    return 0;
}
