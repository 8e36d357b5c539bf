/* Runs a fuzz target on the files that the arguments name, without libFuzzer. */
#include <sys/stat.h>

#include "tests/fuzz/fuzz.h"

static void replay(const char *path) {
    fprintf(stderr, "%s\n", path);
    FILE *file = fopen(path, "rb");
    struct stat status;
    FUZZ_REQUIRE(file && fstat(fileno(file), &status) == 0);
    /* A block of just this size lets ASan see a read past the input. */
    size_t size = (size_t)status.st_size;
    uint8_t *data = malloc(size ? size : 1);
    FUZZ_REQUIRE(data && fread(data, 1, size, file) == size);
    fclose(file);
    LLVMFuzzerTestOneInput(data, size);
    free(data);
}

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) replay(argv[i]);
    return 0;
}
