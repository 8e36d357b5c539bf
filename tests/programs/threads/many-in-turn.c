/* A thread that is joined, or ends detached, no longer counts against the limit. */
int sum;

int add(int word) { sum += word; }

int main() {
    int thread;
    for (int i = 0; i < 8500; i++) {
        pthread_create(&thread, NULL, add, 1);
        pthread_detach(thread);
        pthread_create(&thread, NULL, add, 2);
        pthread_join(thread, NULL);
    }
    printf("%d\n", sum); // out: 25500
}
// skip: strict traced
