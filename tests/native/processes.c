/* fork and wait, and what becomes of buffered output. */
void reap(long child) {
    long status = 0;
    long same = waitpid(child, &status, WUNTRACED) == child;
    printf("%ld %lx:", same, status);
    if (WIFEXITED(status)) printf(" exited with %d\n", WEXITSTATUS(status));
    if (WIFSIGNALED(status)) printf(" killed by %d\n", WTERMSIG(status));
    if (WIFSTOPPED(status)) printf(" stopped by %d\n", WSTOPSIG(status));
    fflush(stdout);
}

int main() {
    printf("%d\n", wait(NULL));
    perror("wait");

    long parent = getpid();
    printf("written by both\n");
    long child = fork();
    if (child == 0) return getppid() == parent ? 300 : 1;
    reap(child);

    printf("lost by _exit\n");
    if ((child = fork()) == 0) _exit(-1);
    reap(child);

    printf("lost by a signal\n");
    if ((child = fork()) == 0) raise(SIGTERM);
    reap(child);

    if ((child = fork()) == 0) {
        raise(SIGSTOP);
        for (;;) pause();
    }
    reap(child);
    printf("no news: %d\n", waitpid(child, NULL, WNOHANG));
    printf("%d\n", setpgid(child, 0));
    printf("own group: %d\n", getpgid(child) == child);
    printf("%d\n", killpg(child, SIGKILL));
    reap(child);

    if ((child = fork()) == 0) exit(setsid() == getpid() && getpgrp() == getpid() && setsid() < 0);
    reap(child);

    /* wait stores an int: four bytes. */
    long status = -1;
    if (fork() == 0) exit(1);
    wait(&status);
    printf("%lx\n", status);
    printf("%d\n", waitpid(-1, NULL, 0x100000));
    perror("waitpid");
    printf("%d %d %d %d\n", getuid(), geteuid(), getgid(), getegid());
    return 0;
}
