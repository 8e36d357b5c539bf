int main(int argc, char** argv) {
    return argv[1][2];   // strict stuck: past the end
}
// args: abc
