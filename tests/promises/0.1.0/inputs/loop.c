int twice(int n) {
    return 2 * n;
}
int main() {
    int sum = 0;
    for (int i = 0; i < 3; i++) sum += twice(i);
    return sum;
    sum = ~sum;
}
