/* A handler's exception comes out of whatever it interrupted, and the signal is unblocked. */
int is_armed; int ends;

int interrupt(int number) {
    if (!is_armed) return 0;
    is_armed = false;
    throw Interrupted(number);
}

int spin() { for (;;) {} }
int nap() { for (;;) sleep(1000); }
int take() { read(ends & DOUBLE, malloc(1), 1); }
int reap() { wait(NULL); }
int scan() { fscanf(fdopen(ends & DOUBLE, "r"), "%d", malloc(8)); }
int send() { raise(SIGUSR1); }

int attempt(int action) {
    try {
        is_armed = true;
        action();
    } catch (Interrupted number) printf("%d ", number);
}

int main() {
    signal(SIGUSR1, interrupt);
    attempt(send);
    pipe(&ends);
    int parent = getpid();
    int child = fork();
    if (child == 0) {
        while (getppid() == parent) {
            usleep(2000);
            kill(parent, SIGUSR1);
        }
        _exit(0);
    }
    attempt(spin); attempt(nap); attempt(take); attempt(reap); attempt(scan);
    kill(child, SIGKILL);
    wait(NULL);
    puts("end"); // out: 10 10 10 10 10 10 end
}
