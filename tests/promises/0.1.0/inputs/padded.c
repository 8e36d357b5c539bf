int padding(int n) { return n + 1; }
int main() {
    padding(1);
    return 7 - 2;
}
