/* A handler is checked where it is installed. */
int main() {
    signal(SIGINT, 42); // stuck: a function, SIG_DFL or SIG_IGN
}
