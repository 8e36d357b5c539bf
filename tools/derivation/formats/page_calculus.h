/* A language and its calculus, as the page takes them. page/model/calculus.js has their types. */
#pragma once

#include "semantics/language.h"
#include "tools/derivation/formats/json_writer.h"

void page_put_calculus(Json *json, Arena *arena, const Language *language);
void page_put_form(Json *json, const SideForm *form);
