#pragma once

#include <stdint.h>

enum { UTF8_MAX_BYTES = 4 };

/* Writes one character, and gives the place after it. */
char *utf8_put(char *out, uint32_t code);

/* Reads one character and moves on. A byte that starts no UTF-8 sequence is taken as Latin-1, the
 * Amiga's code page. */
uint32_t utf8_take(const uint8_t **at, const uint8_t *end);
