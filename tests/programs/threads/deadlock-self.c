/* One thread is enough for a deadlock. */
int main() {
    int mutex = 0;
    pthread_mutex_lock(&mutex);
    pthread_mutex_lock(&mutex); // stuck: waits for a mutex that it holds itself
}
