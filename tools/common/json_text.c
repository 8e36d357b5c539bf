#include "tools/common/json_text.h"

#include <string.h>

#include "support/text.h"
#include "support/utf8.h"

json_t *json_text(const char *bytes, size_t length) {
    Arena arena = {0};
    Text text = text_new(&arena);
    for (size_t at = 0; at < length;) {
        uint32_t code_point;
        size_t size = utf8_decode(bytes + at, length - at, &code_point);
        if (size)
            text_append(&text, bytes + at, size);
        else
            text_put(&text, "\uFFFD");
        at += size ? size : 1;
    }
    json_t *string = json_stringn(text.chars, text.length);
    arena_free(&arena);
    return string;
}

void json_set_text(json_t *object, const char *key, const char *text) {
    if (text) json_object_set_new(object, key, json_text(text, strlen(text)));
}
