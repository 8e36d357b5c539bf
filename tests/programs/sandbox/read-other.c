/* Descriptors that the process inherited are out of reach. */
// options: --sandbox
int main() {
    read(3, malloc(8), 8); // stuck: read on descriptor 3
}
