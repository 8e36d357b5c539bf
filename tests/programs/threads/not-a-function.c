/* A thread's function is checked where the thread is created. */
int main() {
    int thread;
    pthread_create(&thread, NULL, malloc(8), 0); // stuck: a function
}
