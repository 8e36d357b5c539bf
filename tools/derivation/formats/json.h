/* A derivation as JSON, as docs/derivation-json.md describes it. */
#pragma once

#include "tools/derivation/outlet.h"
#include "tools/derivation/stream/derivation.h"

/* `<` is escaped too, so that the text may stand inside an HTML script element. */
void json_write(const Derivation *derivation, Outlet *outlet);
/* The same object without its `root`. */
void json_write_program(const Derivation *derivation, Outlet *outlet);
/* A JSON string of two hexadecimal digits for each byte. */
void json_write_bytes(Outlet *outlet, const void *bytes, size_t size);
/* Any bytes as a JSON string. One that is not part of a UTF-8 character becomes U+FFFD. */
void json_write_string(Outlet *outlet, const char *bytes, size_t length);
