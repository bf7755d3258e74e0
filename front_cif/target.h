/* The colour and depth surfaces that a block draws into. */
#pragma once

#include "core/draw/painter.h"
#include "front_cif/context.h"
#include "front_cif/video_memory.h"

struct cif_attachment {
    struct surface_desc memory; /* As it was asked for. */
    struct cif_place place;     /* Its surface is 0 until it is entered. */
};

/* Zeros make one with nothing entered. */
struct cif_target {
    struct cif_attachment color, depth;
};

/* FORMAT_NONE for a number that is no C3D_EPIXFMT. */
pixel_format cif_target_format(uint32_t format);

/* Enters the memory that the context names, and aims the painter at it. */
C3D_EC cif_target_aim(struct cif_target *target, const struct cif_context *context,
                      struct painter *painter);

void cif_target_leave(struct cif_target *target);

bool cif_target_covers(const struct cif_target *target, const void *address, size_t size);
