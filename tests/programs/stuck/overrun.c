/* The report names the address, the block, and where it was made. */
int* make(int count) { return malloc(count * 8); }   // note: a heap block of 24 bytes, made here
int main() {
    int* t = make(3);
    t[100] = 1;   // stuck: write of 8 bytes at offset 800
}
// report: heap#1+800 ∈ dom μ
