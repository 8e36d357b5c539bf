/* A comparator may sort, and may end the run. */
int leave(int *a, int *b) { exit(4); }
int nested(int *a, int *b) { qsort(calloc(500, 8), 500, 8, leave); }

int main() { qsort(calloc(500, 8), 500, 8, nested); }
// status: 4
