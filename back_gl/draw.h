/* Executes the IR's state and draws. */
#pragma once

#include "core/ir/ir_commands.h"

void draw_open(void);
void draw_close(void);

/* Before a chunk's commands. */
void draw_load_vertices(const uint8_t *vertices, size_t bytes);

void draw_set_state(const struct ir_state *state);
void draw_set_stipple(const struct ir_stipple *stipple);
/* False if memory or a shader was lacking. */
bool draw_triangles(const struct ir_draw *draw);

/* After any other command, which may have changed OpenGL's state or the objects in use. */
void draw_invalidate(void);
