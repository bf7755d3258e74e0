/* What happens to a picture on its way into a window: its enlargement and its levels. The program's
 * memory, screenshots and the GPU's image stay as they are. */
#pragma once

#include "core/ir/ir_commands.h"

/* A program's own gamma ramp, which comes before the settings: 256 levels of red from 0 to 65,535,
 * then green, then blue. It is copied, and NULL removes it. */
void look_set_ramp(const uint16_t *ramp);

/* Fills in the look for a present whose first `panel_count` panels are the program's. False, with
 * nothing filled in, if there is none to send. */
bool look_describe(struct ir_look *look, uint32_t panel_count);
