/* The place for the status is checked before the wait. */
int main() {
    wait(42); // stuck: 42
}
