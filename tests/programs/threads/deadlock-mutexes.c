/* Two threads take two mutexes in opposite orders. */
int left; int right;

int take(int first, int second) {
    pthread_mutex_lock(first);
    sched_yield();
    pthread_mutex_lock(second); // note: thread 1 waits for a mutex that thread 2 holds
}                               // note@-1: thread 2 waits for a mutex that thread 1 holds

int one(int unused) { take(&left, &right); }
int other(int unused) { take(&right, &left); }

int join(int thread) {
    pthread_join(thread, NULL); // stuck: deadlock: the main thread waits for thread 1 to end
}

int main() {
    int a; int b;
    pthread_create(&a, NULL, one, 0);
    pthread_create(&b, NULL, other, 0);
    puts("flushed"); // out: flushed
    join(a);
}
// report: join
