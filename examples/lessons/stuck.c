// The loop goes one word too far.
int main() {
    int* a = malloc(2 * 8);
    int sum = 0;
    a[0] = 10;
    a[1] = 20;
    for (int i = 0; i <= 2; i++)
        sum += a[i];
    printf("sum=%d\n", sum);
    return 100 / (sum - 30);
}
