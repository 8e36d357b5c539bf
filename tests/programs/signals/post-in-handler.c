/* A handler's sem_post wakes the very wait that it interrupted. */
int semaphore;

int post(int number) { sem_post(&semaphore); }

int main() {
    sem_init(&semaphore, 0, 0);
    signal(SIGCHLD, post);
    if (fork() == 0) _exit(0);
    printf("%d\n", sem_wait(&semaphore)); // out: 0
    wait(NULL);
}
