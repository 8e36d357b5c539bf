/* Nothing beyond a block reaches the output. */
int main() {
    write(1, "text", 4096); // stuck: 4096
}
