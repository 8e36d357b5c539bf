/* A read of an empty pipe and a write to a full one let the other thread run. */
#define SIZE 300000
int ends;

int produce(int unused) {
    int written = write(ends >> 32, calloc(SIZE, 1), SIZE);
    close(ends >> 32);
    return written;
}

int main() {
    int thread; int written; int total = 0; int buffer = malloc(SIZE);
    pipe(&ends);
    pthread_create(&thread, NULL, produce, 0);
    printf("%d\n", read(ends >> 32, buffer, 1)); // out: -1
    for (int count; (count = read(ends & DOUBLE, buffer, SIZE)) > 0;) total += count;
    pthread_join(thread, &written);
    printf("%d %d\n", written, total); // out: 300000 300000
}
// skip: traced
