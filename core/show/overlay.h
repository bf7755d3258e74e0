/* The figures that the `overlay` setting shows. */
#pragma once

#include "core/ir/ir_commands.h"

/* Call it for each frame shown. Fills in the overlay's panel; false if there is no room for it. */
bool overlay_update(struct ir_panel *panel, int window_height);
