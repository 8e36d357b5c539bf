/* As in a compiler, an unknown escape stands for its character. */
int main() {
    puts("100\% sure"); // warning: unknown escape // out: 100% sure
    puts("caf\é");      // warning: read as 'é' // out: café
    return '\8';        // warning: unknown escape // status: 56
}
