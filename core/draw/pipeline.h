/* Reduces a pipeline to one spelling, so that states which draw the same are the same bytes. */
#pragma once

#include "core/pixels/format.h"

struct pipeline_needs {
    unsigned units;      /* A bit for each that is sampled. */
    unsigned attributes; /* A bit for each enum ir_attribute. */
    bool depth_surface;
};

/* Zeroes what is unused and applies the targets' limits. A missing target is FORMAT_NONE. */
struct pipeline_needs pipeline_simplify(struct ir_pipeline *pipeline, pixel_format color,
                                        pixel_format depth);
