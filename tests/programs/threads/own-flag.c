/* Each thread has its own frames and flag: they switch in the middle of finally blocks. */
int unwind(int depth, int tag) {
    int mine = depth * tag;
    int *address = &mine;
    try {
        if (depth == 0) throw Bottom(tag);
        unwind(depth - 1, tag);
    } finally {
        sched_yield();
        printf("%d ", *address);
    }
}

int work(int tag) {
    try unwind(2, tag);
    catch (Bottom found) return found + 1;
}

int main() {
    int a; int b;
    pthread_create(&a, NULL, work, 1);
    pthread_create(&b, NULL, work, 10);
    pthread_join(a, &a);
    pthread_join(b, &b);
    printf("%d %d\n", a, b); // out: 0 0 1 10 2 20 2 11
}
