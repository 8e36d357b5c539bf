// options: --max-steps 100
int main() {
    int sum = 0;
    for (int i = 0; i < 95; i++) sum += i;
    printf("%d\n", sum);   // out: 4465
}
