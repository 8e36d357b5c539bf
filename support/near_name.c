#include "support/near_name.h"

#include <stdbool.h>
#include <string.h>
#include <strings.h>

enum { LETTERS_PER_EDIT = 3, MAX_EDITS = 2 };

/* Can `a` become `b` in so many insertions, deletions, replacements and swaps of neighbours? */
static bool within_edits(const char *a, const char *b, size_t edits) {
    while (*a && *a == *b) a++, b++;
    if (!*a && !*b) return true;
    if (edits-- == 0) return false;
    if (!*a) return within_edits(a, b + 1, edits);
    if (!*b) return within_edits(a + 1, b, edits);
    if (a[0] == b[1] && a[1] == b[0] && within_edits(a + 2, b + 2, edits)) return true;
    return within_edits(a + 1, b + 1, edits) || within_edits(a + 1, b, edits) ||
           within_edits(a, b + 1, edits);
}

NearName near_name_start(const char *wanted) {
    size_t edits = strlen(wanted) / LETTERS_PER_EDIT;
    return (NearName){wanted, NULL, (edits < MAX_EDITS ? edits : MAX_EDITS) + 1};
}

void near_name_offer(NearName *search, const char *candidate) {
    for (size_t edits = 0; edits < search->distance; edits++) {
        /* Another case counts as no edit at all. */
        if (edits == 0 ? strcasecmp(search->wanted, candidate) == 0
                       : within_edits(search->wanted, candidate, edits)) {
            search->best = candidate;
            search->distance = edits;
        }
    }
}
