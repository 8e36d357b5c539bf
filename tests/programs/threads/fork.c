/* Only the forking thread goes on in the child, where the others' variables can still be read. */
int bystander(int unused) { puts("bystander"); }

int split(int address) {
    if (fork() == 0) {
        sched_yield();
        printf("child reads %d\n", *address); // out: child reads 42
        return 0;
    }
    wait(NULL);
}

int main() {
    int first; int second; int shared = 42;
    pthread_create(&first, NULL, split, &shared);
    pthread_create(&second, NULL, bystander, 0); // out: bystander
    pthread_join(first, NULL);
    pthread_join(second, NULL);
}
