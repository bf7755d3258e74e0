/* Telling a pointer that a program meant from what an unset field holds. */
#pragma once

#include "core/base/util.h"

/* True when `size` bytes at `pointer` cannot be an image: they are unreadable, or machine code, or
 * hold addresses. That covers what a stack is mostly left with. It costs system calls, and away
 * from Linux it is always false. */
bool w3d_is_rubbish(const void *pointer, size_t size);
