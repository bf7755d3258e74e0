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

/* Without a usable invW the coordinates are taken as plain u and v. */
static inline struct ir_texcoord rave_texcoord(float u, float v, float inverse_w, bool flips)
{
    float q = rhw_is_usable(inverse_w) ? inverse_w : 1;
    return (struct ir_texcoord){u, flips ? q - v : v, q, 0};
}

static inline void rave_convert_simply(struct ir_vertex *out, const TQAVTexture *in, bool flips)
{
    memcpy(out, in, offsetof(TQAVTexture, r));
    memcpy(&out->diffuse, (const char *)in + offsetof(TQAVTexture, kd_r), sizeof out->diffuse);
    out->diffuse.a = in->a;
    out->tex[0] = rave_texcoord(in->uOverW, in->vOverW, in->invW, flips);
}

/* `index` is the vertex's place among the layers' parameters. A layer that lacks one for it takes
 * the base texture's coordinates. */
static inline void rave_convert_rest(struct ir_vertex *out, const TQAVTexture *in, size_t index,
                                     const struct rave_brush *brush,
                                     const struct rave_layer_params *layers)
{
    if (brush->is_decal)
        out->diffuse = (struct color){in->r, in->g, in->b, in->a};
    out->tint = (struct color){in->kd_r, in->kd_g, in->kd_b, in->r};
    out->specular.r = in->ks_r;
    out->specular.g = in->ks_g;
    out->specular.b = in->ks_b;
    out->fog = in->a;
    for (int layer = 0; layer < brush->layer_count; layer++) {
        TQAVMultiTexture own = {in->invW, in->uOverW, in->vOverW};
        if (index < layers[layer].count)
            own = ((const TQAVMultiTexture *)layers[layer].copy.data)[index];
        out->tex[1 + layer] =
            rave_texcoord(own.uOverW, own.vOverW, own.invW, brush->top_down[1 + layer]);
    }
}
