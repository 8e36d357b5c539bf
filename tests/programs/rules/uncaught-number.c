/* The value prints as %d does, so only its low 32 bits show. */
int main() {
    printf("flushed");         // out-bytes: flushed
    throw Lost(0x1fffffffe);   // err: Unhandled exception Lost(-2)
}
// status: 111
