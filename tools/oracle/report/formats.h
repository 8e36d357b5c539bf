/* The formats that test harnesses read. A fault is a failure, and no verdict is a skip. */
#pragma once

#include "tools/oracle/report/record.h"

#define TAP_HEADER "TAP version 13\n"

/* `number` counts from 1. */
void tap_put_result(Text *out, size_t number, const json_t *record);
void tap_put_end(Text *out, size_t count, bool is_complete);

void junit_put_document(Text *out, const json_t *document, bool is_complete);
