/* Hundreds of threads sleep, and then contend for one mutex. */
#define THREADS 300
int mutex; int woken; int out_of_order; int count;

int work(int rank) {
    usleep(100 * rank);
    if (woken++ != rank) out_of_order++;
    usleep(30000);
    for (int i = 0; i < 500; i++) {
        pthread_mutex_lock(&mutex);
        count++;
        pthread_mutex_unlock(&mutex);
    }
}

int main() {
    int* threads = malloc(8 * THREADS);
    for (int i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, work, i * 7 % THREADS);
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
    printf("%d %d\n", out_of_order, count); // out: 0 150000
}
// skip: traced
