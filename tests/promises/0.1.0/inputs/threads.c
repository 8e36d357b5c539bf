int work(int n) { return n; }
int main() {
    int thread;
    pthread_create(&thread, 0, work, 7);
    return pthread_join(thread, 0);
}
