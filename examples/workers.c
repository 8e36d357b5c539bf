/* Three threads take jobs from a queue of two places, guarded by a mutex and condition variables.
 * Each job is to count the steps of a Collatz sequence. */

#define WORKERS 3
#define PLACES 2
#define JOBS 100
#define NO_MORE 0

/* ±C has no sizeof. These are glibc's sizes, so that the program can be compiled too. */
#define MUTEX_SIZE 40
#define CONDITION_SIZE 48

void* mutex;
void* has_job;
void* has_place;
int* queue;
int added;
int taken;

int* steps; /* for each job; no two threads write the same word */

void add(int job) {
    pthread_mutex_lock(mutex);
    while (added - taken == PLACES) pthread_cond_wait(has_place, mutex);
    queue[added++ % PLACES] = job;
    pthread_cond_signal(has_job);
    pthread_mutex_unlock(mutex);
}

int take() {
    pthread_mutex_lock(mutex);
    while (added == taken) pthread_cond_wait(has_job, mutex);
    int job = queue[taken++ % PLACES];
    pthread_cond_signal(has_place);
    pthread_mutex_unlock(mutex);
    return job;
}

int collatz(int n) { return n == 1 ? 0 : 1 + collatz(n % 2 ? 3 * n + 1 : n / 2); }

/* A thread's result is any word: here, how many jobs it did. */
int work(int unused) {
    int done = 0;
    for (int job = take(); job != NO_MORE; job = take()) {
        steps[job] = collatz(job);
        done++;
    }
    return done;
}

int main() {
    pthread_mutex_init(mutex = malloc(MUTEX_SIZE), NULL);
    pthread_cond_init(has_job = malloc(CONDITION_SIZE), NULL);
    pthread_cond_init(has_place = malloc(CONDITION_SIZE), NULL);
    queue = malloc(PLACES * QSIZE);
    steps = malloc((JOBS + 1) * QSIZE);

    int* workers = malloc(WORKERS * QSIZE);
    for (int i = 0; i < WORKERS; i++) pthread_create(&workers[i], NULL, work, NULL);
    for (int job = 1; job <= JOBS; job++) add(job);
    for (int i = 0; i < WORKERS; i++) add(NO_MORE);

    int total = 0;
    for (int i = 0; i < WORKERS; i++) {
        int done;
        pthread_join(workers[i], &done);
        total += done;
    }
    int longest = 1;
    for (int job = 2; job <= JOBS; job++)
        if (steps[job] > steps[longest]) longest = job;
    printf("%d jobs done; %d takes the most steps: %d\n", total, longest, steps[longest]);
    return 0;
}
