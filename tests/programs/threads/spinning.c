/* A thread that never waits keeps out neither another such thread nor a sleeper. */
int stage;

int spin(int unused) {
    while (stage == 0) {}
    stage = 2;
    while (stage == 2) {}
    return stage;
}

int main() {
    int thread; int result;
    pthread_create(&thread, NULL, spin, 0);
    stage = 1;
    while (stage == 1) {}
    usleep(10);
    stage = 3;
    pthread_join(thread, &result);
    printf("%d\n", result); // out: 3
}
