/* A function is refused however it is reached. */
// options: --sandbox
int main() {
    int thread;
    pthread_create(&thread, NULL, system, "true");
    pthread_join(thread, NULL); // stuck@*: system is not allowed
}
