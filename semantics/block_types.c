#include "semantics/block_types.h"

#include <inttypes.h>

static bool has_word_at(const BlockType *type, uint64_t offset) {
    return type && offset < type->size && offset % WORD_BYTES == 0;
}

/* The part that an offset is in. The offset is then from that part. `path` may be NULL. */
static const BlockType *step_in(const BlockType *type, uint64_t *offset, Text *path) {
    if (type->kind == TYPED_ARRAY) {
        if (path) text_printf(path, "[%" PRIu64 "]", *offset / type->element->size);
        *offset %= type->element->size;
        return type->element;
    }
    const Member *member = type->members + type->count - 1;
    while (member->offset > *offset) member--;
    if (path) text_printf(path, ".%s", member->name);
    *offset -= member->offset;
    return member->type;
}

const BlockType *block_type_at(const BlockType *type, uint64_t offset) {
    if (!has_word_at(type, offset)) return NULL;
    while (offset > 0) type = step_in(type, &offset, NULL);
    return type;
}

const BlockType *block_type_find(const BlockType *type, uint64_t offset, Text *path) {
    if (!has_word_at(type, offset)) return NULL;
    while (block_type_has_parts(type)) type = step_in(type, &offset, path);
    return type;
}

const char *block_type_read(BlockTypeKind kind, Word word, Text *room) {
    if (kind == TYPED_BOOLEAN && (word == 0 || word == 1)) return word ? "true" : "false";
    if (kind != TYPED_CHARACTER || word < ' ' || word > '~') return NULL;
    text_truncate(room, 0);
    text_printf(room, word == '\'' ? "'\\%c'" : "'%c'", (char)word);
    return room->chars;
}
