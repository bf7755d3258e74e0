/* The reference's stages: assemble.c, raster.c, texels.c, sampler.c, shade.c, merge.c and, for
 * RAVE, cut_out.c and layers.c. */
#pragma once

#include "tools/conform/reference/range.h"
#include "tools/conform/reference/reference.h"
#include "tools/conform/rules.h"
#include "tools/scene/driver.h"

/* A transparent fragment that waits for its turn. */
struct layer {
    struct rgba color;
    struct range depth;
    enum verdict arrives;
    uint32_t serial;
    struct scene_state state;
    struct layer *next;
};

struct cut_outs {
    bool weighs_base, weighs_layer; /* Filtering weighs each texel's colour by its alpha. */
    bool drops_holes;
    bool fades; /* The texel's alpha multiplies the fragment's colour. */
};

struct sample {
    struct layer *layers; /* The farthest first. */
    struct rgba color;
    struct range depth, stencil;
    uint32_t failures; /* Names the primitives that failed a test here, to find those borders. */
};

struct reference {
    struct scene_target target;
    struct reference_options options;
    struct sample *samples;
    bool *on_edge;            /* For each pixel. */
    uint8_t *shown;           /* The pixels as the program was last given them. */
    uint32_t serial;          /* Of the primitive. */
    struct cut_outs cut_outs; /* Of the draw. */
    bool has_layers;
};

static inline struct sample *sample_at(const struct reference *reference, int x, int y)
{
    return &reference->samples[y * reference->target.desc.width * reference->options.scale + x];
}

static inline bool follows(const struct reference *reference, enum rule rule)
{
    return reference->options.rules & rule;
}

/* What is interpolated, all of it linearly on screen. A texture is sampled at (S / Q, T / Q). */
enum attribute {
    AT_X,
    AT_Y,
    AT_Z,
    AT_RHW,
    AT_COLOR,
    AT_SPECULAR = AT_COLOR + SCENE_CHANNELS,
    AT_FOG = AT_SPECULAR + 3,
    AT_Q,
    AT_S,
    AT_T,
    AT_S2,
    AT_T2,
    AT_COUNT,
};

struct point {
    double at[AT_COUNT];
};

/* A sample of a primitive, and the change from it to the next sample across and down. */
struct fragment {
    struct point value, across, down;
};

/* In pixels. It covers single precision, and the nudge that settles the fill rule. */
#define POSITION_PRECISION (1.0 / 2048)

static inline struct range interpolated(const struct reference *reference,
                                        const struct fragment *fragment, enum attribute at)
{
    double change = fabs(fragment->across.at[at]) + fabs(fragment->down.at[at]);
    return widened(exactly(fragment->value.at[at]),
                   change * reference->options.scale * POSITION_PRECISION);
}

void assemble(struct reference *reference, enum scene_primitive primitive,
              const struct scene_vertex *vertices, size_t count);

void raster_triangle(struct reference *reference, const struct point corners[3]);
void raster_point(struct reference *reference, const struct point *point);

/* `phase` is the number of pixels that the strip has drawn. */
void raster_line(struct reference *reference, const struct point ends[2], int *phase);

struct rgba texel_at(const struct scene_texture *texture, int level, int x, int y);

struct filtered {
    struct rgba color;
    struct range kept; /* The share of the filter's weight that the key did not drop. */
};

/* `s` is AT_S or AT_S2. */
struct filtered sample_texture(const struct reference *reference,
                               const struct scene_texture *texture, enum scene_filter filter,
                               const struct fragment *fragment, enum attribute s);

/* The fog's formula at one distance, clamped. */
double fog_formula(const struct scene_fog *fog, double rhw);

/* Gives whether the fragment survives the key. */
enum verdict shade(const struct reference *reference, const struct fragment *fragment,
                   struct rgba *color);

/* Takes a fragment through the rest of the pipeline, to the sample at (x, y). */
void merge(struct reference *reference, int x, int y, const struct fragment *fragment,
           enum verdict covered);

void merge_layer(const struct reference *reference, struct sample *sample,
                 const struct layer *layer);

struct cut_outs cut_outs_of(const struct reference *reference);

void layers_add(struct reference *reference, struct sample *sample, const struct layer *layer);
void layers_resolve(struct reference *reference);
