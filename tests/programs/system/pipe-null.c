/* pipe needs room for two descriptors. */
int main() {
    pipe(NULL); // stuck: null
}
