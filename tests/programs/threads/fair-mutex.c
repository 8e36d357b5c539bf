/* A thread that holds a mutex whenever its turn ends still lets a waiter have it. */
int mutex; int is_done;

int hog(int unused) {
    while (!is_done) {
        pthread_mutex_lock(&mutex);
        sched_yield();
        pthread_mutex_unlock(&mutex);
    }
}

int main() {
    int thread;
    pthread_create(&thread, NULL, hog, 0);
    sched_yield();
    pthread_mutex_lock(&mutex);
    is_done = true;
    pthread_mutex_unlock(&mutex);
    pthread_join(thread, NULL);
    puts("done"); // out: done
}
