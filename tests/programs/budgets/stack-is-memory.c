/* Calls take memory too: a thread's stack counts against the budget until the thread ends. */
// options: --max-memory 4M
// skip: traced
int down(int n) { return n ? 1 + down(n - 1) : 0; } // budget: --max-memory

int main() {
    int thread;
    for (int i = 0; i < 100; i++) {
        pthread_create(&thread, NULL, down, 1000);
        pthread_join(thread, NULL);
    }
    puts("given back"); // out: given back
    pthread_create(&thread, NULL, down, 900000);
    pthread_join(thread, NULL);
}
