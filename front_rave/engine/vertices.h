/* RAVE's vertices as the IR's. Only what the brush uses is filled in. */
#pragma once

#include "front_rave/engine/context.h"

_Static_assert(offsetof(struct ir_vertex, tex) == sizeof(TQAVGouraud),
               "both begin with a position and a colour");

static inline void rave_convert_gouraud(struct ir_vertex *out, const TQAVGouraud *in)
{
    memcpy(out, in, sizeof *in);
    out->tex[0] = (struct ir_texcoord){0};
    out->fog = in->a;
}

/* Without an invW the coordinates are taken as plain u and v. */
static inline void rave_convert_coordinates(struct ir_texcoord *out, TQAVMultiTexture in,
                                            bool flips)
{
    out->q = UNLIKELY(!(in.invW > 0)) ? 1 : in.invW;
    out->s = in.uOverW;
    out->t = flips ? out->q - in.vOverW : in.vOverW;
}

static inline TQAVMultiTexture rave_base_coordinates(const TQAVTexture *in)
{
    return (TQAVMultiTexture){in->invW, in->uOverW, in->vOverW};
}

static inline void rave_convert_base(struct ir_vertex *out, const TQAVTexture *in,
                                     const struct rave_brush *brush)
{
    memcpy(out, in, offsetof(TQAVTexture, r));
    memcpy(&out->diffuse, (const char *)in + brush->color_offset, sizeof out->diffuse);
    out->diffuse.a = in->a;
    rave_convert_coordinates(&out->tex[0], rave_base_coordinates(in), brush->top_down[0]);
}

static inline void rave_convert_highlight(struct ir_vertex *out, const TQAVTexture *in)
{
    memcpy(&out->specular, (const char *)in + offsetof(TQAVTexture, ks_r), sizeof out->specular);
    out->fog = in->a;
}

/* r is a depth texture's reference. */
static inline void rave_convert_tint(struct ir_vertex *out, const TQAVTexture *in)
{
    memcpy(&out->tint, (const char *)in + offsetof(TQAVTexture, kd_r), sizeof out->tint);
    out->tint.a = in->r;
}

/* `index` is the vertex's place among the layer's parameters. A layer that lacks one for it takes
 * the base texture's coordinates, or those that Unreal Tournament gives ATI's engine in ks. */
static inline void rave_convert_layer(struct ir_vertex *out, const TQAVTexture *in,
                                      const struct rave_brush *brush, int unit,
                                      struct rave_layer_params layer, size_t index)
{
    TQAVMultiTexture coordinates = rave_base_coordinates(in);
    if (!UNLIKELY(index >= layer.count))
        coordinates = ((const TQAVMultiTexture *)layer.copy.data)[index];
    else if (unit == 1 && brush->reads_layer_from_highlight && in->ks_b > 0)
        coordinates = (TQAVMultiTexture){in->ks_b, in->ks_r, in->ks_g};
    rave_convert_coordinates(&out->tex[unit], coordinates, brush->top_down[unit]);
}
