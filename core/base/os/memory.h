#pragma once

#include "core/base/util.h"

/* Whether this process can read the byte at an address. It costs system calls. */
bool memory_is_readable(uintptr_t address);
