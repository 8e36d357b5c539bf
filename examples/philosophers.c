/* The dining philosophers. Each takes the left fork, thinks, and takes the right one: a deadlock,
 * in which pmc-run says who waits for whom. With any argument, each takes the lower-numbered fork
 * first, and everyone eats. */

#define SEATS 3
#define MUTEX_SIZE 40

char* forks;
int is_ordered;

int dine(int seat) {
    char* first = forks + seat * MUTEX_SIZE;
    char* second = forks + (seat + 1) % SEATS * MUTEX_SIZE;
    if (is_ordered && second < first) {
        char* left = first;
        first = second;
        second = left;
    }
    pthread_mutex_lock(first);
    usleep(1000);
    pthread_mutex_lock(second);
    printf("philosopher %d eats\n", seat + 1);
    pthread_mutex_unlock(second);
    pthread_mutex_unlock(first);
    return 0;
}

int main(int argc, char** argv) {
    is_ordered = argc > 1;
    forks = malloc(SEATS * MUTEX_SIZE);
    int* diners = malloc(SEATS * QSIZE);
    for (int i = 0; i < SEATS; i++) pthread_mutex_init(forks + i * MUTEX_SIZE, NULL);
    for (int i = 0; i < SEATS; i++) pthread_create(&diners[i], NULL, dine, i);
    for (int i = 0; i < SEATS; i++) pthread_join(diners[i], NULL);
    return 0;
}
