int main() {
    int x;
    free(&x);   // stuck: the variable 'x'
}
