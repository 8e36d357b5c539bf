/* Whole numbers on a command line. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* What K stands for. M is its square, and G its cube. */
typedef enum { KILO_THINGS = 1000, KILO_BYTES = 1024 } Kilo;

/* Reads the digits that start the text. Gives what follows; NULL if none do, or too many. */
const char *number_scan(const char *text, uint64_t *number);
/* Reads the whole text: digits, and perhaps K, M or G in either case. */
bool number_parse(const char *text, Kilo kilo, uint64_t *number);
