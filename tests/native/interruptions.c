/* A handler runs in the middle of each kind of wait. A child signals until it is told to stop, so
 * nothing depends on when the wait begins. */
long child;
long is_waiting;
long ends;

void nothing(int number) {}

void feed(int number) {
    if (is_waiting) write(ends >> 32, "x", 1);
    is_waiting = false;
}

void end_child(int number) {
    if (is_waiting) kill(child, SIGKILL);
    is_waiting = false;
}

void start_signals(void *handler) {
    long parent = getpid();
    signal(SIGUSR1, handler);
    fflush(stdout);
    if ((child = fork()) != 0) return;
    while (getppid() == parent) {
        usleep(2000);
        kill(parent, SIGUSR1);
    }
    _exit(0);
}

void stop_signals() {
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
}

void leave(int number) {
    stop_signals();
    exit(7);
}

void sleeps() {
    start_signals(nothing);
    printf("pause %d\n", pause());
    perror("pause");
    printf("sleep %d\n", sleep(1000) > 900);
    printf("usleep %d\n", usleep(100000000));
    long *time = calloc(2, 8);
    time[0] = 1000;
    printf("nanosleep %d\n", nanosleep(time, time));
    printf("left %d\n", time[0] > 900 && time[0] <= 1000);
    stop_signals();
}

/* These calls start again after the handler. */
void restarts() {
    long byte = 0;
    pipe(&ends);
    start_signals(feed);
    is_waiting = true;
    printf("read %ld\n", read(ends & DOUBLE, &byte, 1));
    dup2(ends & DOUBLE, 0);
    is_waiting = true;
    printf("getchar %c\n", getchar());
    is_waiting = true;
    while (is_waiting) {}
    puts("loop");
    signal(SIGUSR1, end_child);
    is_waiting = true;
    printf("wait %d\n", wait(NULL) == child);
}

int main() {
    sleeps();
    restarts();
    puts("flushed by the handler's exit");
    start_signals(leave);
    for (;;) {}
}
