#include "support/names.h"

#include <string.h>

#include "support/hash.h"

#define HASH_ARENA (names->arena)

struct NameEntry {
    Name name;
    UT_hash_handle hh;
};

const Name *names_intern(Names *names, const char *chars, size_t length) {
    struct NameEntry *entry;
    HASH_FIND(hh, names->table, chars, (unsigned)length, entry);
    if (entry) return &entry->name;

    entry = ARENA_NEW(names->arena, struct NameEntry);
    const char *text = arena_copy_text(names->arena, chars, length);
    entry->name = (Name){text, (uint32_t)length, names->by_id.count};
    LIST_PUSH(names->arena, &names->by_id, &entry->name);
    HASH_ADD_KEYPTR(hh, names->table, text, (unsigned)length, entry);
    return &entry->name;
}

const Name *names_intern_string(Names *names, const char *string) {
    return names_intern(names, string, strlen(string));
}
