/* Shared libraries on Linux and on Windows, whose header clashes with the Amiga's types. */
#pragma once

#include <stdint.h>

void *loader_open(const char *path);
uintptr_t loader_find(void *library, const char *name);
void loader_close(void *library);
