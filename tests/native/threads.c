/* The results of the functions of threads, where the order of the threads does not matter. */
long counter;
long is_ready;
void *mutex;
void *condition;
void *semaphore;
void *barrier;

long twice(long word) { return 2 * word; }
long self(long unused) { return pthread_self(); }
long try_lock(long unused) { return pthread_mutex_trylock(mutex); }
long unlock(long unused) { return pthread_mutex_unlock(mutex); }
long post(long unused) { return sem_post(semaphore); }

long leave_from(long depth) {
    if (depth == 0) pthread_exit(-7);
    return leave_from(depth - 1) + 1;
}

long count(long turns) {
    pthread_mutex_lock(mutex);
    while (!is_ready) pthread_cond_wait(condition, mutex);
    pthread_mutex_unlock(mutex);
    for (long i = 0; i < turns; i++) {
        pthread_mutex_lock(mutex);
        counter = twice(counter) / 2 + 1;
        pthread_mutex_unlock(mutex);
    }
    return pthread_barrier_wait(barrier) == PTHREAD_BARRIER_SERIAL_THREAD;
}

long run(void *function, long argument) {
    long thread;
    long result;
    pthread_create(&thread, NULL, function, argument);
    pthread_join(thread, &result);
    return result;
}

void results() {
    printf("%ld\n", run(twice, -3000000000));
    printf("%ld\n", run(leave_from, 100));
    printf("%d\n", pthread_equal(run(self, 0), pthread_self()));
    printf("%d\n", pthread_equal(pthread_self(), pthread_self()) != 0);
    printf("%d\n", pthread_join(pthread_self(), NULL) == EDEADLK);

    long thread;
    void *attributes = malloc(64);
    pthread_attr_init(attributes);
    printf("%d\n", pthread_attr_setstacksize(attributes, 1));
    printf("%d\n", pthread_attr_setdetachstate(attributes, 9));
    pthread_attr_setdetachstate(attributes, PTHREAD_CREATE_DETACHED);
    printf("%d\n", pthread_create(&thread, attributes, pause, 0));
    printf("%d\n", pthread_attr_destroy(attributes));
    printf("%d\n", pthread_join(thread, NULL));
    pthread_create(&thread, NULL, pause, 0);
    printf("%d\n", pthread_detach(thread));
    printf("%d\n", pthread_detach(thread));
}

void mutex_of_type(long type) {
    void *attributes = malloc(8);
    pthread_mutexattr_init(attributes);
    printf("type %d:", pthread_mutexattr_settype(attributes, type));
    printf(" %d", pthread_mutex_init(mutex, attributes));
    pthread_mutexattr_destroy(attributes);
    printf(" %d", pthread_mutex_lock(mutex));
    printf(" %d", pthread_mutex_trylock(mutex));
    printf(" %d", pthread_mutex_timedlock(mutex, calloc(2, 8)));
    printf(" %ld", run(try_lock, 0));
    printf(" %d", pthread_mutex_destroy(mutex));
    printf(" %ld", run(unlock, 0));
    for (long i = 0; i < 4 && type != PTHREAD_MUTEX_NORMAL; i++)
        printf(" %d", pthread_mutex_unlock(mutex));
    printf(" %d\n", pthread_mutex_destroy(mutex));
}

void contention() {
    long *threads = malloc(4 * 8);
    pthread_mutex_init(mutex, NULL);
    pthread_cond_init(condition, NULL);
    printf("%d\n", pthread_barrier_init(barrier, NULL, 0));
    pthread_barrier_init(barrier, NULL, 4);
    for (long i = 0; i < 4; i++) pthread_create(&threads[i], NULL, count, 1000);
    sched_yield();
    pthread_mutex_lock(mutex);
    printf("%d\n", pthread_cond_timedwait(condition, mutex, calloc(2, 8)) == ETIMEDOUT);
    is_ready = true;
    pthread_cond_signal(condition);
    pthread_cond_broadcast(condition);
    pthread_mutex_unlock(mutex);
    long serial = 0;
    for (long i = 0; i < 4; i++) {
        long result;
        pthread_join(threads[i], &result);
        serial += result;
    }
    printf("%ld %ld\n", counter, serial);
    printf("%d %d\n", pthread_cond_destroy(condition), pthread_barrier_destroy(barrier));
}

void semaphores() {
    long thread;
    long level = -1;
    printf("%d\n", sem_init(semaphore, 0, 1));
    printf("%d\n", sem_getvalue(semaphore, &level));
    printf("%lx\n", level);
    printf("%d\n", sem_trywait(semaphore));
    printf("%d\n", sem_trywait(semaphore));
    perror("sem_trywait");
    pthread_create(&thread, NULL, post, 0);
    printf("%d\n", sem_wait(semaphore));
    pthread_join(thread, NULL);
    printf("%d\n", sem_destroy(semaphore));
}

int main() {
    mutex = malloc(64);
    condition = malloc(64);
    semaphore = malloc(64);
    barrier = malloc(64);
    results();
    mutex_of_type(PTHREAD_MUTEX_NORMAL);
    mutex_of_type(PTHREAD_MUTEX_RECURSIVE);
    mutex_of_type(PTHREAD_MUTEX_ERRORCHECK);
    contention();
    semaphores();
    return 0;
}
