int main() {
    int* old = malloc(16);
    old[1] = 77;
    free(old);
    int* t = malloc(16);   // strict note: malloc
    t[0] = 1;
    while (t[1]) {}        // strict stuck: decides a branch
}
