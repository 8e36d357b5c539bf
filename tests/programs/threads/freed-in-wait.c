/* A buffer is checked again after a wait, during which another thread may free it. */
int ends;

int release(int buffer) {
    free(buffer);
    write(ends >> 32, "x", 1);
}

int main() {
    int thread; int buffer = malloc(8);
    pipe(&ends);
    pthread_create(&thread, NULL, release, buffer);
    read(ends & DOUBLE, buffer, 1); // stuck: freed
}
