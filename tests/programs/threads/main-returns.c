/* When main returns, the other threads end, whatever they are doing. */
int spin(int unused) { for (;;) {} }

int main() {
    int thread;
    pthread_create(&thread, NULL, spin, 0);
    pthread_create(&thread, NULL, sleep, 1000);
    sched_yield();
    return 5; // status: 5
}
