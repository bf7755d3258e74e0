#pragma once

#include <stddef.h>
#include <stdint.h>

/* Aborts unless the blitter does what the input asks and nothing else. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
