/* The engine's memory in one process. */
#pragma once

#include "front_rave/mac/engine/system.h"

/* Zeroed. NULL when there is no room. */
void *memory_take(size_t size);

/* NULL is allowed. */
void memory_give_back(void *memory);
void memory_give_back_all(void);
