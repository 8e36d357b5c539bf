/* JSON, written as it is made. A JSON library would need a second copy of a derivation, and would
 * recurse once for each turn of a loop. `<` is escaped too, so that the text may stand inside an
 * HTML script element.
 *
 * Each function writes a member of an object or, with a NULL key, an element of an array. */
#pragma once

#include "semantics/values.h"
#include "tools/derivation/outlet.h"

typedef struct {
    Outlet *outlet;
    Text scratch;
    bool needs_comma;
} Json;

/* Only the key, for the caller to write the value. */
void emit_key(Json *json, const char *key);
void emit_begin(Json *json, const char *key, const char *bracket);
void emit_end(Json *json, const char *bracket);

void emit_literal(Json *json, const char *key, const char *literal);
void emit_boolean(Json *json, const char *key, bool value);
void emit_if_true(Json *json, const char *key, bool value);
void emit_number(Json *json, const char *key, uint64_t number);
/* As a string, since readers round large numbers. */
void emit_word(Json *json, const char *key, Word word);
/* A byte that is not part of a UTF-8 character becomes U+FFFD. */
void emit_chars(Json *json, const char *key, const char *chars, size_t length);
/* Nothing, if the string is NULL. */
void emit_string(Json *json, const char *key, const char *string);
/* As a string of two hexadecimal digits for each byte. */
void emit_bytes(Json *json, const char *key, const void *bytes, size_t size);
/* As people read it. */
void emit_described(Json *json, const char *key, Value value);
