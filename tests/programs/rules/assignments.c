int global;
int main() {
    int a, b;
    a = b = global = 3;
    printf("%d %d %d\n", a, b, global);            // out: 3 3 3
    int** grid = malloc(16);
    grid[1] = calloc(2, 8);
    printf("%d\n", grid[1][1] = 9);                // out: 9
    *(grid[1] + 1) = -1;
    printf("%lx %lx\n", grid[1][0], grid[1][1]);   // out: ffffffffffffff00 ff
}
// rules: VAR_SET IDX_SET PTR_SET IDX_ADDR
