#include "tools/common/numbers.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

const char *number_scan(const char *text, uint64_t *number) {
    char *end;
    errno = 0;
    *number = strtoull(text, &end, 10);
    return isdigit((unsigned char)*text) && !errno ? end : NULL;
}

bool number_parse(const char *text, Kilo kilo, uint64_t *number) {
    static const char SUFFIXES[] = "KMG";
    const char *end = number_scan(text, number);
    if (!end || !*end) return end != NULL;
    const char *suffix = strchr(SUFFIXES, toupper((unsigned char)*end));
    if (!suffix || end[1]) return false;
    for (const char *power = SUFFIXES; power <= suffix; power++)
        if (__builtin_mul_overflow(*number, (uint64_t)kilo, number)) return false;
    return true;
}
