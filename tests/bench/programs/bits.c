/* Bit operations: a xorshift generator, a population count and a CRC. */
#include "both.h"

int main() {
    long state = 2463534242;
    long ones = 0;
    long crc = 0xFFFFFFFF;
    for (long i = 0; i < 1000000; i++) {
        state ^= (state << 13) & 0xFFFFFFFF;
        state ^= state >> 17;
        state ^= (state << 5) & 0xFFFFFFFF;
        for (long rest = state; rest != 0; rest &= rest - 1) ones++;
        crc ^= state & 255;
        for (long bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (0xEDB88320 & -(crc & 1));
    }
    printf("%ld %ld\n", ones, crc);
    return 0;
}
