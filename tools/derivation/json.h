/* A derivation as JSON, as docs/derivation-json.md describes it. */
#pragma once

#include "tools/derivation/derivation.h"
#include "tools/derivation/sink.h"

/* `<`, `>` and `&` are escaped too, so that the text may stand inside an HTML script element. */
void json_write(const Derivation *derivation, Sink *sink);
/* Any bytes as a JSON string. One that is not part of a UTF-8 character becomes U+FFFD. */
void json_write_string(Sink *sink, const char *bytes, size_t length);
