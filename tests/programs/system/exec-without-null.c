/* The NULL that ends execl's list is an argument like any other: if it is missing, it is 0. */
int main() {
    execlp("echo", "echo", "replaced"); // default out: replaced // strict stuck: argument 4 of execlp
}
