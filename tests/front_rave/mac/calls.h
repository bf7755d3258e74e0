/* Bytes, read as a sequence of calls through the bridge. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Needs the mock open, and leaves it so. */
void run_calls(const uint8_t *data, size_t size);
