int main() {
    int x;
    return (x << 8) | 5;   // status: 5
}
