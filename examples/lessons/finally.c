// Why does the second finally not run?
int attempt(int n) {
    try {
        throw Oops(n);
    } catch (Oops k) {
        if (k == 2) return k;
    } finally {
        printf("finally %d\n", n);
    }
    return 0;
}

int main() { attempt(1); attempt(2); }
