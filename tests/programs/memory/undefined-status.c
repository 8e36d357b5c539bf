int main() {
    int x;
    return x + 3;   // default status: 3 // strict stuck@*: exit status
}
