/* The last thread that can run ends, and leaves the others waiting. */
int mutex; int guard; int condition; int semaphore; int barrier;

int await(int unused) {
    pthread_mutex_lock(&guard);
    pthread_cond_wait(&condition, &guard); // note: thread 1 waits for a condition variable
}
int down(int unused) { sem_wait(&semaphore); }            // note: thread 2 waits for a semaphore
int meet(int unused) { pthread_barrier_wait(&barrier); }  // note: thread 3 waits for more threads

int keep(int unused) {
    pthread_mutex_lock(&mutex);
    sched_yield();
}

int main() {
    int thread;
    pthread_barrier_init(&barrier, NULL, 2);
    pthread_create(&thread, NULL, await, 0);
    pthread_create(&thread, NULL, down, 0);
    pthread_create(&thread, NULL, meet, 0);
    pthread_create(&thread, NULL, keep, 0);
    sched_yield();
    pthread_mutex_lock(&mutex); // stuck: a mutex that thread 4 still held when it ended
}
