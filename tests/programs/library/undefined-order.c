/* A comparator's result decides where the elements go. */
int unsure(int *a, int *b) {
    int order;
    return order;
}

int main() {
    qsort(calloc(2, 8), 2, 8, unsure); // strict stuck: the order of two elements
}
