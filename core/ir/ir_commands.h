/* The IR's commands: plain data that names objects by number, and never holds a pointer.
 *
 * Rectangles are in the program's pixels and lie inside their object. A pixel in transit is one
 * word: an rgba8 for colour, or 24 bits of depth above 8 of stencil. */
#pragma once

#include "core/ir/ir_state.h"

enum {
    IR_MAX_SURFACES = 4096, /* Each of these numbers starts at 1 and stays below its limit. */
    IR_MAX_ARRAYS = 4096,
    IR_MAX_WINDOWS = 16,
    IR_MAX_LAYERS = 256, /* What every OpenGL 3.3 driver offers. */
    IR_MAX_PANELS = 9,
    IR_MAX_READS = 32, /* In one chunk. */
    IR_RAMP_LEVELS = 256,
};

enum ir_op {
    IR_SURFACE_CREATE = 1,
    IR_SURFACE_DESTROY,
    IR_SURFACE_CLEAR,
    IR_SURFACE_WRITE,
    IR_SURFACE_READ,
    IR_SURFACE_COPY,
    IR_ARRAY_DEFINE,
    IR_ARRAY_DESTROY,
    IR_ARRAY_WRITE,
    IR_ARRAY_CAPTURE,
    IR_SET_STATE, /* struct ir_state */
    IR_SET_STIPPLE,
    IR_DRAW,
    IR_END_FRAME,
    IR_WINDOW_OPEN,
    IR_WINDOW_CLOSE,
    IR_PRESENT,
    IR_SET_LOOK,
    IR_SURFACE_SHARE,
    IR_OP_COUNT,
};

/* Stands before each command's body. */
struct ir_header {
    uint32_t op;
    uint32_t size; /* Of the body; a multiple of 4. */
};

/* IR_SURFACE_DESTROY, IR_ARRAY_DESTROY, IR_WINDOW_CLOSE; for IR_END_FRAME, the frame's surface.
 * IR_SURFACE_SHARE copies a colour surface into the texture that the host's context can see; with
 * 0 it only makes a chunk, before which the back-end may change contexts. */
struct ir_object {
    uint32_t id;
};

enum ir_surface_kind {
    IR_SURFACE_COLOR,
    IR_SURFACE_INDEX, /* Indices in the red channel, which are never averaged. */
    IR_SURFACE_DEPTH16,
    IR_SURFACE_DEPTH24_STENCIL8,
};

/* It replaces any surface of that number. The contents are undefined until cleared. */
struct ir_surface_create {
    uint32_t surface;
    uint32_t kind; /* enum ir_surface_kind */
    int32_t width, height;
    uint8_t channel_bits[4]; /* Of the program's pixels: for dithering, and 0 for no alpha. */
    int32_t scale, samples;  /* Of the GPU's image. */
};

#define IR_DEPTH_BITS 0xFFFFFF00U

/* From a set of enum ir_channels to the bits of a pixel. */
static inline uint32_t ir_mask_of_channels(unsigned channels)
{
    uint32_t mask = 0;
    for (int c = 0; c < 4; c++)
        mask |= channels >> c & 1 ? 0xFFU << (8 * c) : 0;
    return mask;
}

struct ir_surface_clear {
    uint32_t surface;
    struct rect area;
    uint32_t pixel;
    uint32_t mask; /* The pixel's writable bits: whole channels, whole depth, any of the stencil. */
};

/* The area's pixels follow, then a byte for each that is 0 where the surface keeps its own. */
struct ir_surface_write {
    uint32_t surface;
    struct rect area;
    uint32_t pixels[];
};

/* Puts the area's pixels, as they are when the chunk ends, into the reply. Scaled colour is
 * averaged, and depth is picked. */
struct ir_surface_read {
    uint32_t surface;
    struct rect area;
    uint32_t at_scale; /* boolean: give every pixel of the GPU's image instead */
};

/* The room that a read takes in the reply. Its rows are packed, and 16-bit depth is not widened. */
static inline size_t ir_read_bytes(size_t pixel_count, bool is_depth16)
{
    return sizeof(uint32_t) * (is_depth16 ? (pixel_count + 1) / 2 : pixel_count);
}

/* Between two surfaces of colour, of indices or of depth, or within one. Colour may stretch. Depth
 * comes from each pixel's first sample, and stencil is copied where both have it. */
struct ir_surface_copy {
    uint32_t source, target;
    struct rect from, to;
    uint32_t filter; /* enum ir_filter */
};

/* Creates an array of textures, or gives an existing one more layers and keeps its texels. */
struct ir_array_define {
    uint32_t array;
    uint32_t texels; /* enum ir_texels */
    int32_t width, height, levels, layers;
    int32_t scale;     /* Above 1 only for captured surfaces. */
    uint32_t captures; /* boolean: its layers come from IR_ARRAY_CAPTURE */
};

/* The area's texels follow, in packed rows. */
struct ir_array_write {
    uint32_t array;
    int32_t layer, level;
    struct rect area;
    uint8_t texels[];
};

/* Copies a whole surface into a layer: depth into IR_TEXELS_DEPTH, colour into IR_TEXELS_RGBA. */
struct ir_array_capture {
    uint32_t array;
    int32_t layer;
    uint32_t surface;
};

/* Tiles the target from its top left. A row's top bit is leftmost, and 1 draws. */
struct ir_stipple {
    uint32_t rows[32];
};

/* A list of triangles under the last IR_SET_STATE. */
struct ir_draw {
    uint32_t offset; /* In bytes, into the chunk's vertices. */
    uint32_t vertex_count;
    struct rect bounds; /* No pixel outside is touched. */
};

struct ir_window_open {
    uint32_t window;
    uint32_t native_low, native_high; /* The window system's own name for it. */
};

struct ir_panel {
    uint32_t surface;
    struct rect from, to; /* `to` is in the window's pixels. */
};

struct ir_present {
    uint32_t window;
    int32_t width, height;
    uint32_t vsync;
    uint32_t panel_count;
    struct ir_panel panels[IR_MAX_PANELS];
};

/* In the order of the `enlargement` setting. */
enum ir_enlargement {
    IR_ENLARGE_AUTO, /* Nearest at whole multiples, and otherwise bilinear. */
    IR_ENLARGE_BILINEAR,
    IR_ENLARGE_NEAREST,
    IR_ENLARGE_SHARP,
    IR_ENLARGE_CRT,
};

/* How the next IR_PRESENT, and no later one, shows its first panels. */
struct ir_look {
    uint32_t enlargement; /* enum ir_enlargement */
    uint32_t panel_count;
    rgba8 ramp[IR_RAMP_LEVELS]; /* What each level of red, green and blue is shown as. */
};

/* A run of commands with the vertices that its draws use. */
struct ir_chunk {
    const uint8_t *commands;
    size_t command_bytes;
    const uint8_t *vertices;
    size_t vertex_bytes;
};

/* The only way back from a back-end. */
struct ir_reply {
    /* What the chunk's reads gave, one after another, or NULL if any has failed. It is the
     * back-end's memory, and lasts until the next chunk. A chunk with no read leaves this alone. */
    const void *pixels;
    bool failed; /* An object could not be made. Commands that name it do nothing. */
};

/* Steps through a chunk: `offset` starts at 0, and NULL marks the end. */
static inline const struct ir_header *ir_next(const struct ir_chunk *chunk, size_t *offset)
{
    if (*offset >= chunk->command_bytes)
        return NULL;
    const struct ir_header *header = (const void *)(chunk->commands + *offset);
    *offset += sizeof *header + header->size;
    return header;
}
