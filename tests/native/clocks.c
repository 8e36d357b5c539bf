/* The clocks agree with each other, and a sleep lasts at least as long as was asked. */
long now() {
    long *time = malloc(16);
    clock_gettime(CLOCK_MONOTONIC, time);
    return time[0] * 1000000000 + time[1];
}

int main() {
    long stored = 0;
    long seconds = time(&stored);
    printf("%d %d\n", seconds == stored, seconds > 1600000000);
    long *pair = malloc(16);
    printf("%d\n", gettimeofday(pair, NULL));
    printf("%d %d\n", pair[0] >= seconds, pair[1] < 1000000);
    printf("%d\n", clock() >= 0);
    printf("%d\n", clock_gettime(1000, pair));

    printf("%d\n", sleep(0));
    long start = now();
    printf("%d\n", usleep(20000));
    pair[0] = 0;
    pair[1] = 10000000;
    printf("%d\n", nanosleep(pair, NULL));
    printf("%d\n", now() - start >= 30000000);
    pair[1] = 1000000000;
    printf("%d\n", nanosleep(pair, NULL));
    perror("nanosleep");
    return 0;
}
