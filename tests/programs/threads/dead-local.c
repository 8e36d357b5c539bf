/* pthread_exit ends the thread's variables with its stack. */
int leak(int word) { pthread_exit(&word); }

int main() {
    int thread; int address;
    pthread_create(&thread, NULL, leak, 1);
    pthread_join(thread, &address);
    return *address; // stuck: word
}
