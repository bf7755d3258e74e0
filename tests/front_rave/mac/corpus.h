#pragma once

#include <stddef.h>
#include <stdint.h>

/* Fails the test unless some file matches. Each must be smaller than 64 KiB. */
void for_each_file(const char *pattern, void (*use)(const uint8_t *data, size_t size));
