/* A derivation as one HTML page that needs nothing else. */
#pragma once

#include "tools/derivation/derivation.h"
#include "tools/derivation/outlet.h"

void html_write(const Derivation *derivation, Outlet *outlet);
