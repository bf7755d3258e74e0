/* The picture that record_sample draws, which uses every command that a replay runs. Its last frame
 * is a grid of cells, each of one colour. kept.c works out what those are. */
#pragma once

enum { CELL_SIZE = 8, CELLS_ACROSS = 8, SAMPLE_WIDTH = 64, SAMPLE_HEIGHT = 32 };

enum cell {
    CELL_DIFFUSE,
    CELL_NEWEST_LAYER,
    CELL_OLDEST_LAYER,
    CELL_BILINEAR,
    CELL_BORDER,
    CELL_MIPMAP,
    CELL_KEY_KEPT,
    CELL_KEY_DROPPED,
    CELL_PALETTE,
    CELL_CODE_BOOK,
    CELL_YUV,
    CELL_GATHER,
    CELL_COMBINERS,
    CELL_LINEAR_FOG,
    CELL_EXP_FOG,
    CELL_ALPHA_TEST,
    CELL_BLEND,
    CELL_LOGIC,
    CELL_CHANNEL_MASK,
    CELL_DEPTH,
    CELL_STENCIL,
    CELL_STIPPLE_SET,
    CELL_STIPPLE_CLEAR,
    CELL_CAPTURE,
    CELL_DEPTH_COMPARE,
    CELL_COPY,
    CELL_CLEAR,
    CELL_OWN_PIXELS,
    CELL_CUT_OUT, /* From version 2 on. */
    CELL_COUNT,
};
