/* Threads that nobody joins pile up to the limit. */
int main() {
    int thread;
    for (;;) {
        pthread_create(&thread, NULL, abs, 0); // budget: more than 16384 threads
        sched_yield();
    }
}
// skip: strict traced
