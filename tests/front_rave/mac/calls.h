/* Bytes, read as a sequence of calls through the bridge. */
#pragma once

#include <RAVE.h>
#include <stddef.h>
#include <stdint.h>

/* Needs the mock open, and leaves it so. */
void run_calls(const uint8_t *data, size_t size);

/* A context of the host's, which keeps the device and its shaders from one guest to the next. */
TQADrawContext *new_device_keeper(void);
