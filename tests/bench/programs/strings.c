/* Byte strings: a text is enciphered, then its words are counted and hashed. */
#include "both.h"

void encipher(char *to, char *from, long length, long key) {
    for (long i = 0; i < length; i++) {
        long c = GET(from, i);
        if (c >= 'a' && c <= 'z') c = (c - 'a' + key) % 26 + 'a';
        PUT(to, i, c);
    }
}

long digest(char *text, long length) {
    long words = 0;
    long hash = 0;
    for (long i = 0; i < length; i++) {
        long c = GET(text, i);
        if (c == ' ') words++;
        else hash = (hash * 31 + c) % 1000003;
    }
    return words + hash;
}

int main() {
    char *phrase = "the quick brown fox jumps over the lazy dog. ";
    long length = 1000 * strlen(phrase);
    char *text = calloc(length + 1, 1);
    char *secret = calloc(length + 1, 1);
    for (long i = 0; i < 1000; i++) strcat(text, phrase);
    long total = 0;
    for (long key = 0; key < 120; key++) {
        encipher(secret, text, length, key);
        total += digest(secret, length);
    }
    printf("%ld\n", total);
    return 0;
}
