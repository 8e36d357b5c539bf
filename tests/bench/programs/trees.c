/* Allocation: binary trees built, walked and freed. */
#include "both.h"

long *build(long depth) {
    long *node = malloc(16);
    node[0] = depth > 0 ? build(depth - 1) : NULL;
    node[1] = depth > 0 ? build(depth - 1) : NULL;
    return node;
}

long count(long *node) {
    if (node[0] == 0) return 1;
    return 1 + count(node[0]) + count(node[1]);
}

void destroy(long *node) {
    if (node == NULL) return;
    destroy(node[0]);
    destroy(node[1]);
    free(node);
}

int main() {
    long total = 0;
    for (long round = 0; round < 100; round++) {
        long *tree = build(14);
        total += count(tree);
        destroy(tree);
    }
    printf("%ld\n", total);
    return 0;
}
