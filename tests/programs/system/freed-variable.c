/* The environment holds the very string that putenv was given. */
int main() {
    char* entry = strdup("PMC_A=1");
    putenv(entry);
    free(entry);
    getenv("PMC_A"); // stuck: freed
}
