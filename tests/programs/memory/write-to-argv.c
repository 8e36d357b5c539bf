int main(int argc, char** argv) {
    *argv[1] ^= 'a' ^ 'A';
    argv[0] = argv[1];
    puts(argv[0]);   // out: Abc
}
// args: abc
