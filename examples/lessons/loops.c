// break and continue raise a flag.
int main() {
    int sum = 0;
    for (int i = 1; i < 9; i++) {
        if (i == 2) continue;
        if (i == 4) break;
        sum += i;
    }
    printf("sum=%d\n", sum);
    return 0;
}
