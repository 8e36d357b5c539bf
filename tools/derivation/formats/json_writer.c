#include "tools/derivation/formats/json_writer.h"

#include <inttypes.h>
#include <string.h>

#include "support/utf8.h"

static void write_string(Outlet *outlet, const char *bytes, size_t length) {
    outlet_put(outlet, "\"");
    for (size_t at = 0; at < length; at += utf8_step(bytes + at, length - at)) {
        uint32_t code;
        size_t size = utf8_decode(bytes + at, length - at, &code);
        if (size == 0)
            outlet_put(outlet, "\\ufffd");
        else if (code == '"' || code == '\\' || code == '\n')
            outlet_printf(outlet, "\\%c", code == '\n' ? 'n' : (char)code);
        else if (utf8_is_control(code) || code == '<')
            outlet_printf(outlet, "\\u%04x", code);
        else
            outlet_write(outlet, bytes + at, size);
    }
    outlet_put(outlet, "\"");
}

void emit_key(Json *json, const char *key) {
    if (json->needs_comma) outlet_put(json->outlet, ",");
    json->needs_comma = true;
    if (!key) return;
    outlet_put(json->outlet, "\"");
    outlet_put(json->outlet, key);
    outlet_put(json->outlet, "\":");
}

void emit_begin(Json *json, const char *key, const char *bracket) {
    emit_key(json, key);
    outlet_put(json->outlet, bracket);
    json->needs_comma = false;
}

void emit_end(Json *json, const char *bracket) {
    outlet_put(json->outlet, bracket);
    json->needs_comma = true;
}

void emit_literal(Json *json, const char *key, const char *literal) {
    emit_key(json, key);
    outlet_put(json->outlet, literal);
}

void emit_boolean(Json *json, const char *key, bool value) {
    emit_literal(json, key, value ? "true" : "false");
}

void emit_if_true(Json *json, const char *key, bool value) {
    if (value) emit_boolean(json, key, true);
}

void emit_number(Json *json, const char *key, uint64_t number) {
    emit_key(json, key);
    outlet_printf(json->outlet, "%" PRIu64, number);
}

void emit_word(Json *json, const char *key, Word word) {
    emit_key(json, key);
    outlet_printf(json->outlet, "\"%" PRId64 "\"", word);
}

void emit_chars(Json *json, const char *key, const char *chars, size_t length) {
    emit_key(json, key);
    write_string(json->outlet, chars, length);
}

void emit_string(Json *json, const char *key, const char *string) {
    if (string) emit_chars(json, key, string, strlen(string));
}

void emit_bytes(Json *json, const char *key, const void *bytes, size_t size) {
    static const char DIGITS[] = "0123456789abcdef";
    emit_literal(json, key, "\"");
    for (const uint8_t *byte = bytes; size > 0; byte++, size--)
        outlet_write(json->outlet, (char[]){DIGITS[*byte >> 4], DIGITS[*byte & 15]}, 2);
    outlet_put(json->outlet, "\"");
}

void emit_described(Json *json, const char *key, Value value) {
    text_truncate(&json->scratch, 0);
    value_describe(&json->scratch, value);
    emit_string(json, key, json->scratch.chars);
}
