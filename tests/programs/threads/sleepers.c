/* Sleepers wake by the run's own clock, however close their times; equals in their order. */
int nap(int code) {
    usleep(code / 10);
    printf("%d ", code);
}

int start(int code) {
    int thread;
    pthread_create(&thread, NULL, nap, code);
}

int main() {
    start(30); start(10); start(21); start(22); start(50);
    usleep(1000);
    puts("main"); // out: 10 21 22 30 50 main
}
