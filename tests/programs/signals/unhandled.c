/* A signal with no handler kills the process, and buffered output is lost. */
int main() {
    write(1, "written\n", 8); // out: written
    puts("buffered");
    kill(getpid(), SIGTERM);
}
// status: 143
