/* Chooses among a machine's OpenGL drivers. */
#pragma once

#include "core/ir/backend.h"

/* Opens the context of the driver that the options name, or else of the first GPU, or else of a
 * software driver. A failure is logged with its cause and cure. */
bool driver_open(const struct backend_options *options, char description[BACKEND_DESCRIPTION_SIZE]);

/* Of the current context. */
void driver_describe(char description[BACKEND_DESCRIPTION_SIZE]);

/* Whether the open driver can repeat earlier drawing after its handlers of exit() have run. */
bool driver_outlives_exit(const char *description);

/* Gives a line for each usable driver, of which the `gpu` setting may name any part. The back-end
 * must be closed. */
void drivers_list(void (*receive)(const char *line));
