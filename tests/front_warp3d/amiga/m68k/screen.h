/* Screens of the graphics board, and contexts on them. */
#pragma once

#include "tests/front_warp3d/amiga/m68k/report.h"

/* Of EXERCISE_WIDTH by EXERCISE_HEIGHT pixels. */
struct Screen *open_board_screen(ULONG depth);

W3D_Context *create_context(struct BitMap *bitmap, ULONG *error);

/* 32 by 32 black texels, with mipmaps. */
W3D_Texture *create_texture(W3D_Context *context);
