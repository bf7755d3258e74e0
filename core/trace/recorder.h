/* Records the command stream into the file that the `trace` setting names. */
#pragma once

#include "core/ir/backend.h"

/* For a device that is about to start: a back-end that writes each chunk down and then passes it to
 * `backend`, or `backend` itself when no trace is wanted. */
const struct backend *trace_wrap(const struct backend *backend);

/* While this holds, core sends all of the program's own pixels with each picture, and not only
 * those that drawing needs. */
bool trace_is_recording(void);
