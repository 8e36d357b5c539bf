int main() {
    printf("%ld\n", 0 - 1);
    return 0;
}
