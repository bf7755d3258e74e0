/* Enough of the C library to compile Triptych's manager for the Mac. */
#pragma once

#include "front_rave/mac/programs/runtime.h"

int memcmp(const void *a, const void *b, size_t size);
