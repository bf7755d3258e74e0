/* Libraries that are loaded by name, on every system but Windows. */
#pragma once

#include <dlfcn.h>

#include "core/base/util.h"

/* dlsym(), into a pointer to any kind of function. False if there is none of that name. */
static inline bool library_find(void *library, const char *name, void *function)
{
    void *symbol = dlsym(library, name);
    memcpy(function, &symbol, sizeof symbol);
    return symbol != NULL;
}
