/* The IR's surfaces on the GPU. A command that names a missing one does nothing. */
#pragma once

#include "back_gl/passes.h"
#include "core/ir/ir_commands.h"

struct target {
    struct ir_surface_create shape;
    struct image image;
    GLuint with_depth; /* A framebuffer that pairs this colour image with `paired_depth`. */
    uint32_t paired_depth;
    /* This many of the program's rows, from the top, are upside down; see fill_rule.h. They stay so
     * until something else needs the image. */
    int turned_rows;
    bool uses_stencil; /* Until then it is all 0. */
};

/* The right way up. NULL for 0, or for one that could not be made. */
struct target *target_get(uint32_t surface);

/* A state's colour and depth, the way up that triangles need. Either may be NULL. Gives true if
 * OpenGL's state has been changed. */
bool targets_get_for_triangles(const struct ir_state *state, struct target **color,
                               struct target **depth);

/* Where an area of the program's pixels is in the image. */
struct rect target_area(const struct target *target, struct rect area);

/* Whether there is such a target, with no pixel outside the area. */
bool target_is_within(uint32_t surface, struct rect area);

bool target_create(const struct ir_surface_create *create);
void target_destroy(uint32_t surface);
void target_clear(const struct ir_surface_clear *clear);
void target_write(const struct ir_surface_write *write);
void target_copy(const struct ir_surface_copy *copy);

/* For drawing; either may be NULL. */
void target_bind(struct target *color, const struct target *depth);

/* A single-sampled copy of an area, at the same place in a scratch image. NULL if there is no room.
 */
const struct image *target_snapshot(const struct target *target, struct rect area);

/* A single-sampled image that holds the area, at the GPU's resolution or at the program's. NULL if
 * there is no room. */
const struct image *target_image_to_read(const struct target *target, struct rect area,
                                         bool at_scale);

/* Resamples part of a colour target, in the program's pixels, into any framebuffer. The source
 * and the opacity are filled in. */
void target_resample(const struct target *target, struct resample resample);

void targets_close(void);
