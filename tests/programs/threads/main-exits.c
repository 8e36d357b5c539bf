/* pthread_exit runs no finally. In main it lets the others finish; the last one exits with 0. */
int goodbye() { puts("atexit"); }

int outlive(int first) {
    int result;
    pthread_join(first, &result);
    printf("main gave %d\n", result); // out: main gave 9
    return 3;
}

int main() {
    int thread;
    atexit(goodbye); // out: atexit
    pthread_create(&thread, NULL, outlive, pthread_self());
    try pthread_exit(9);
    finally puts("finally");
}
