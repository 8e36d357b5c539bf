/* The creator goes on until it waits; then the threads run in the order of their creation. */
int speak(int name) {
    printf("%s1 ", name);
    sched_yield();
    printf("%s2 ", name);
}

int main() {
    int a; int b;
    pthread_create(&a, NULL, speak, "a");
    pthread_create(&b, NULL, speak, "b");
    printf("main ");
    pthread_join(b, NULL);
    pthread_join(a, NULL);
    puts("end"); // out: main a1 b1 a2 b2 end
}
