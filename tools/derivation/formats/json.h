/* A derivation as JSON, as docs/derivation-json.md describes it. */
#pragma once

#include "tools/derivation/formats/json_writer.h"
#include "tools/derivation/stream/derivation.h"

void json_write(const Derivation *derivation, Outlet *outlet);
/* The members of that object, but for its `root`. */
void json_put_program(Json *json, const Derivation *derivation);
