// About 60 steps for each of TURNS: a long loop, a long list on the heap, and a deep recursion.
int length(int* list) { return list ? 1 + length(list[1]) : 0; }

int main() {
    int* list = 0;
    for (int i = 0; i < TURNS; i++) {
        int* cell = malloc(16);
        cell[0] = i;
        cell[1] = list;
        list = cell;
        putchar('a' + i % 26);
    }
    printf("\n%d\n", length(list));
}
