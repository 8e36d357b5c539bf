/* A bad access is stuck; it is no SIGSEGV. */
int handle(int number) { puts("handled"); }

int main() {
    int *nowhere = NULL;
    signal(SIGSEGV, handle);
    return *nowhere; // stuck: null
}
