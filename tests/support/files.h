/* Whole files. Each call fails the test if the file cannot be read or written. */
#pragma once

#include <stddef.h>

/* The bytes with a NUL after them, which the caller frees. `size` may be NULL. */
void *file_load(const char *path, size_t *size);

void file_save(const char *path, const void *bytes, size_t size);
