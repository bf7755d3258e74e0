/* Decides whether a command from a file is one that core could have given. A back-end trusts its
 * commands, so nothing may reach one without passing here. */
#pragma once

#include "core/ir/ir_commands.h"
#include "tools/trace/bounds.h"
#include "tools/trace/problem.h"

struct shader_unit_key {
    uint8_t texels, has_palette, key_mode, min, mag, mip, wrap_s, wrap_t;
    uint8_t anisotropic, compare, gather;
};

/* The choices in a state for which a back-end may build a shader. */
struct shader_key {
    struct ir_shading shading;
    struct shader_unit_key units[IR_UNITS];
    uint8_t attributes; /* Never 0, which marks a free place. */
    uint8_t logic;
};

/* What the commands so far have made. An object that does not exist has a width of 0. */
struct trace_device {
    struct ir_surface_create surfaces[IR_MAX_SURFACES];
    struct ir_array_define arrays[IR_MAX_ARRAYS];
    struct ir_state state;
    bool state_is_checked;
    uint64_t texture_bytes; /* Of the arrays that no scale changes. */
    uint64_t scaled_bytes;  /* Of the other images, at scale 1 with one sample. */
};

/* Zeros make a new one. */
struct trace_checker {
    struct trace_device device;
    struct trace_problem *problem;

    const uint8_t *vertices;
    size_t vertex_bytes, used_vertex_bytes;
    int chunk_reads;
    uint64_t chunk_read_pixels;

    uint64_t pixels, allowed_pixels;
    struct shader_key shaders[2 * TRACE_MAX_SHADERS];
    int shader_count;
};

/* `file_bytes` is how much of the file has been read, this chunk included. */
void checker_begin_chunk(struct trace_checker *checker, const uint8_t *vertices,
                         size_t vertex_bytes, uint64_t file_bytes);

/* `room` is what is left of the chunk from `header` on. A command that passes takes effect in
 * `device`. */
bool checker_accept(struct trace_checker *checker, const struct ir_header *header, size_t room);

static inline bool is_depth_surface(const struct ir_surface_create *surface)
{
    return surface->kind >= IR_SURFACE_DEPTH16;
}

static inline struct rect bounds_of_surface(const struct ir_surface_create *surface)
{
    return (struct rect){0, 0, surface->width, surface->height};
}

/* --- Shared with check_draw.c --- */

bool check_draw(struct trace_checker *checker, const struct ir_draw *draw);

/* Both refuse, and give NULL, if there is no such object. */
const struct ir_surface_create *checker_surface(struct trace_checker *checker, uint32_t number);
const struct ir_array_define *checker_array(struct trace_checker *checker, uint32_t number);

/* The area must hold a pixel and lie within the bounds. */
bool check_area(struct trace_checker *checker, struct rect area, struct rect bounds);
