/* A signal from outside interrupts the main thread, though another is running. */
int main_thread;

int handle(int number) { printf("in main: %d\n", pthread_self() == main_thread); } // out: in main: 1

int work(int unused) {
    if (fork() == 0) _exit(0);
    for (;;) {}
}

int main() {
    int thread;
    main_thread = pthread_self();
    signal(SIGCHLD, handle);
    pthread_create(&thread, NULL, work, 0);
    printf("%d\n", pause()); // out: -1
    wait(NULL);
}
