int main() {
    int *t = malloc(8);
    t[1] = 4;
    return t[1];
}
