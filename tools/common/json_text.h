/* JSON is UTF-8, and a path or what a program prints need not be. */
#pragma once

#include <jansson.h>

/* Any bytes as a JSON string: those that are not UTF-8 become U+FFFD. */
json_t *json_text(const char *bytes, size_t length);
/* Sets a key to such a string. Does nothing if `text` is NULL. */
void json_set_text(json_t *object, const char *key, const char *text);
