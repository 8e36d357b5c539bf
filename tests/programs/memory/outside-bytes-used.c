int main() {
    if (*"" == 0) puts("zero");   // default out: zero // strict stuck: undefined
}
