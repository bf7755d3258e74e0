/* Turns any bytes into calls and writes to guest memory, most of them nearly right. */
#pragma once

#include "tests/front_warp3d/amiga/mock_amiga.h"

enum { RANDOM_STEP_SIZE = 11 };

/* Boots the mock Amiga afresh. */
void make_random_calls(mock_host host, const uint8_t *data, size_t size);
