/* ATI3DCIF has no call that clears, so a program draws two triangles over everything. A driver's
 * own clear does the same far faster. */
#pragma once

#include "core/ir/ir_commands.h"

/* False, with nothing done, unless a clear gives exactly what the draw would. */
bool covering_draw_as_clear(const struct ir_state *state, const uint8_t *vertices,
                            const struct ir_draw *draw);
