// Which operand runs first?
int say(int n) {
    printf("%d ", n);
    return n;
}

int main() {
    int x = say(1) - say(2);
    int i = 1;
    int y = i + 10 * i++;
    printf("x=%d y=%d\n", x, y);
    return 0;
}
