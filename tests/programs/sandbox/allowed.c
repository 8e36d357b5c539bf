/* The three standard streams, memory, time and threads are all there. */
// options: --sandbox
// in: text
int echo(int buffer) { return write(1, buffer, read(0, buffer, 16)); } // out: text

int main() {
    int thread; int count;
    pthread_create(&thread, NULL, echo, sbrk(16));
    usleep(1);
    pthread_join(thread, &count);
    write(2, "errors\n", 7); // err: errors
    _exit(count);            // status: 5
}
