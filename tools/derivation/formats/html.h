/* A derivation as one HTML page that needs nothing else. */
#pragma once

#include "tools/derivation/outlet.h"
#include "tools/derivation/stream/derivation.h"

void html_write(const Derivation *derivation, Outlet *outlet);
