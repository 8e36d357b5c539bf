int main(int argc, char **argv) {
    printf("%d %c\n", argc, getchar());
    fprintf(stderr, "done\n");
    return 3;
}
