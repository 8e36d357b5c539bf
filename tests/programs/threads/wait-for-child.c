/* While main waits for a child, a thread runs: here the child cannot end without it. */
int ends;

int release(int unused) { write(ends >> 32, "\5", 1); }

int main() {
    int thread; int status = 0;
    pipe(&ends);
    if (fork() == 0) {
        read(ends & DOUBLE, &status, 1);
        return status;
    }
    pthread_create(&thread, NULL, release, 0);
    wait(&status);
    printf("%d\n", WEXITSTATUS(status)); // out: 5
}
