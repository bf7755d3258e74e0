/* A brush is a context's tags in core's terms, for one kind of primitive. Each is rebuilt only when
 * it is next used after a change, so switching between kinds converts nothing. */
#pragma once

#include "core/draw/painter.h"
#include "front_rave/engine/opacity.h"
#include "front_rave/engine/tags.h"

enum rave_brush_kind {
    BRUSH_GOURAUD,
    BRUSH_GOURAUD_LINES, /* And points. */
    BRUSH_TEXTURED,
    BRUSH_TEXTURED_LINES,
    BRUSH_BITMAP,
    BRUSH_COUNT,
};

/* What the pipeline must know of a unit's image. It has no padding. */
struct rave_image_traits {
    rgba8 key_bits; /* Those that the chroma key compares; 0 while it is off. */
    bool is_present;
    bool is_mask; /* Its texels only say where the vertex's colour goes. */
    bool compares;
    struct rave_opacity opacity;
    uint8_t reserved[3];
};

/* Whether a brush's triangles are drawn at once or held for sorting. The first two fields are
 * compared with a triangle's least alpha. */
struct rave_transparency {
    float careful_below;   /* The triangle goes through rave_draw_with_care(). */
    float held_below;      /* It is held. */
    bool covers_all;       /* It ignores depth, as a status bar does, so it covers what is held. */
    bool outlasts_held;    /* It may have to cover what is held, and Z would not see to that. */
    bool shows_alpha_0;    /* The `rave_zero_alpha` setting applies. */
    bool has_solid_pixels; /* A held triangle may have some. */
    bool solid_is_ready;
    struct painter solid; /* Draws only those. */
};

struct rave_brush {
    struct painter painter;
    struct rave_image_traits traits[IR_UNITS];
    bool top_down[IR_UNITS]; /* v runs against the rows. */
    int layer_count;
    size_t color_offset; /* Of the diffuse colour in a TQAVTexture. */
    bool reads_highlight, reads_tint;
    bool is_decal;
    bool reads_layer_from_highlight;
    unsigned alpha_units; /* A bit for each whose alpha multiplies the pixel's. */
    struct rave_transparency transparency;
};

struct rave_context;
struct rave_image;

/* `bitmap` is for BRUSH_BITMAP, which must be prepared for each draw. */
void rave_prepare_brush(struct rave_context *context, enum rave_brush_kind kind,
                        struct rave_image *bitmap);

/* From the tags and the traits of the brush's images. */
void rave_build_pipeline(struct rave_brush *brush, enum rave_brush_kind kind,
                         const struct rave_tags *tags);

/* How many of the layers are in use. */
int rave_layer_count(const struct rave_tags *tags);

/* A set of enum ir_channels. */
unsigned rave_writable_channels(const struct rave_tags *tags);

/* RAVE's two blends of one thing over another. */
void rave_blend_over(struct ir_output *output, bool premultiplied);
