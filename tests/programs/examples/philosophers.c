/* Everyone holds a left fork. */
// program: ../../../examples/philosophers.c
// stuck@*: deadlock
// report: thread 1 waits for a mutex that thread 2 holds
// report: thread 2 waits for a mutex that thread 3 holds
// report: thread 3 waits for a mutex that thread 1 holds
