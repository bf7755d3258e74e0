/* Keeps the driver out of the way when the host exits or forks.
 *
 * A driver takes itself apart in handlers of exit(), and a child of fork() has none of its threads.
 * Calling it then would crash or hang the host. */
#pragma once

#include "core/ir/backend.h"

/* For a device that is about to start: a back-end that passes everything to `backend` until an
 * exit comes to the driver's own handlers. From then on it passes only what the driver can bear. */
const struct backend *guard_wrap(const struct backend *backend);

/* Makes an exit() on the calling thread known before any of its handlers runs. */
void guard_watch_thread(void);

/* Whether an exit has come so far that every chunk is dropped. */
bool guard_has_left_driver(void);
