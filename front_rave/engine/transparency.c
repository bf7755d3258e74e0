/* What is drawn at once, and what is held back to be sorted.
 *
 * A pixel that nothing shows through is opaque, whatever its triangle: it is drawn at once and
 * writes Z, so it needs no order. All others are held, and write no Z. */
#include <math.h>

#include "core/settings/settings.h"
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"

/* The least alpha that is 255 as a byte. */
static const float SOLID = 254.5F / UINT8_MAX;

/* In the order of the `rave_sort` setting's choices. */
enum { SORT_AS_TOLD, SORT_ALWAYS, SORT_NEVER };

/* --- What a brush's state means for its triangles --- */

bool rave_can_sort(void)
{
    return setting(SETTING_RAVE_SORT) != SORT_NEVER;
}

static bool is_sorting(const struct rave_tags *tags)
{
    int choice = setting(SETTING_RAVE_SORT);
    return choice == SORT_AS_TOLD ? rave_int(tags, kQATag_ZSortedHint) != 0 : choice == SORT_ALWAYS;
}

static bool writes_color(const struct ir_output *output)
{
    return output->channel_mask &&
           (output->color.src != IR_BLEND_ZERO || output->color.dst != IR_BLEND_ONE);
}

/* Draws for the sake of Z or the stencil must keep their place, and coverage needs no order. */
static bool can_wait(const struct painter *painter)
{
    const struct ir_pipeline *pipeline = &painter->pipeline;
    return pipeline->tests.depth_test != IR_NEVER && pipeline->tests.depth_test != IR_NOTEQUAL &&
           painter->color && writes_color(&pipeline->output) &&
           !ir_uses_stencil(&pipeline->tests) && !pipeline->shading.alpha_to_coverage;
}

static bool blends_by_alpha(struct ir_blend blend)
{
    return blend.dst == IR_BLEND_INV_SRC_ALPHA &&
           (blend.src == IR_BLEND_ONE || blend.src == IR_BLEND_SRC_ALPHA);
}

static bool uses_colors_behind(struct ir_blend blend)
{
    return blend.dst != IR_BLEND_ZERO || blend.src == IR_BLEND_DST_COLOR ||
           blend.src == IR_BLEND_INV_DST_COLOR;
}

static bool mixes_texels(const struct ir_sampler *sampler)
{
    return sampler->min == IR_LINEAR || sampler->mag == IR_LINEAR ||
           sampler->mip == IR_MIP_LINEAR || setting(SETTING_FILTER) > FORCE_NEAREST;
}

/* The alphas that the images can give a pixel that is not dropped. */
static unsigned texel_alphas(const struct rave_brush *brush)
{
    const struct ir_pipeline *pipeline = &brush->painter.pipeline;
    unsigned all = ALPHA_SOLID;
    for (int unit = 0; unit < IR_UNITS; unit++) {
        const struct ir_sampler *sampler = &pipeline->samplers[unit];
        unsigned alphas = brush->traits[unit].opacity.alphas;
        if (!alphas || !(brush->alpha_units >> unit & 1))
            continue;
        if (sampler->wrap_s == IR_WRAP_BORDER || sampler->wrap_t == IR_WRAP_BORDER)
            alphas |= sampler->border >> 24 == UINT8_MAX ? ALPHA_SOLID : ALPHA_PARTIAL;
        if (unit == 0 && pipeline->shading.cut_out && !mixes_texels(sampler))
            alphas &= ~(unsigned)ALPHA_CLEAR;
        all = (all & alphas & ALPHA_SOLID) | ((all | alphas) & ~(unsigned)ALPHA_SOLID);
    }
    return all;
}

static bool solid_pixels_pass(const struct ir_pipeline *pipeline)
{
    uint8_t test = pipeline->shading.alpha_test;
    if (pipeline->constants.alpha_reference >= SOLID)
        return test == IR_ALWAYS || test == IR_LEQUAL || test == IR_EQUAL || test == IR_GEQUAL;
    return test == IR_ALWAYS || test == IR_GEQUAL || test == IR_GREATER || test == IR_NOTEQUAL;
}

void rave_plan_transparency(struct rave_brush *brush, const struct rave_tags *tags)
{
    const struct ir_pipeline *pipeline = &brush->painter.pipeline;
    struct rave_transparency *plan = &brush->transparency;
    uint8_t test = pipeline->tests.depth_test;
    plan->covers_all = test == IR_ALWAYS || !brush->painter.depth;
    plan->held_below = -INFINITY;
    plan->outlasts_held = plan->has_solid_pixels = plan->solid_is_ready = false;

    if (is_sorting(tags) && !plan->covers_all && can_wait(&brush->painter)) {
        plan->outlasts_held =
            !pipeline->tests.depth_write || test == IR_LEQUAL || test == IR_GEQUAL;
        if (blends_by_alpha(pipeline->output.color)) {
            unsigned alphas = texel_alphas(brush);
            if (alphas & ~(unsigned)ALPHA_SOLID)
                plan->held_below = INFINITY;
            else if (pipeline->shading.fog_mode != IR_FOG_FACTOR)
                plan->held_below = SOLID;
            plan->has_solid_pixels = (alphas & ALPHA_SOLID) && pipeline->tests.depth_write &&
                                     solid_pixels_pass(pipeline);
        } else if (uses_colors_behind(pipeline->output.color)) {
            plan->held_below = INFINITY;
        }
    }
    plan->careful_below = fmaxf(plan->held_below, plan->shows_alpha_0 ? FLT_MIN : -INFINITY);
}

/* --- A triangle's way --- */

static void draw_solid_pixels(struct rave_brush *brush, const struct ir_vertex corners[3])
{
    struct painter *solid = &brush->transparency.solid;
    if (!brush->transparency.solid_is_ready) {
        *solid = brush->painter;
        solid->pipeline.shading.alpha_test = IR_GEQUAL;
        solid->pipeline.constants.alpha_reference = 1;
        painter_changed(solid);
        brush->transparency.solid_is_ready = true;
    }
    memcpy(solid->textures, brush->painter.textures, sizeof solid->textures);
    painter_draw_triangle(solid, corners);
}

/* Where the vertices fade, only a line could be solid. */
static bool has_solid_vertices(const struct rave_brush *brush, const struct ir_vertex v[3])
{
    return brush->painter.pipeline.shading.fog_mode == IR_FOG_FACTOR ||
           (v[0].diffuse.a >= SOLID && v[1].diffuse.a >= SOLID && v[2].diffuse.a >= SOLID);
}

static bool is_level(const struct rave_brush *brush, const struct ir_vertex v[3])
{
    if (brush->painter.pipeline.shading.depth_from_rhw)
        return v[0].rhw == v[1].rhw && v[0].rhw == v[2].rhw;
    return v[0].z == v[1].z && v[0].z == v[2].z;
}

void rave_draw_held_if_covered(struct rave_context *context, const struct rave_brush *brush)
{
    if (brush->transparency.covers_all)
        rave_draw_held(context);
}

static void route(struct rave_context *context, struct rave_brush *brush,
                  const struct ir_vertex corners[3])
{
    const struct rave_transparency *plan = &brush->transparency;
    if (rave_least_alpha(corners) < plan->held_below) {
        if (plan->has_solid_pixels && has_solid_vertices(brush, corners))
            draw_solid_pixels(brush, corners);
        sorter_add(&context->sorter, &brush->painter, corners);
        return;
    }
    rave_draw_held_if_covered(context, brush);
    painter_draw_triangle(&brush->painter, corners);
    /* What is held would paint over an icon at its own depth, or one that wrote no Z. So that is
     * drawn again in its turn. */
    if (plan->outlasts_held && context->sorter.triangle_count &&
        (!brush->painter.pipeline.tests.depth_write || is_level(brush, corners)))
        sorter_add(&context->sorter, &brush->painter, corners);
}

void rave_draw_with_care(struct rave_context *context, struct rave_brush *brush,
                         const struct ir_vertex corners[3])
{
    if (brush->transparency.shows_alpha_0 && corners[0].diffuse.a == 0 &&
        corners[1].diffuse.a == 0 && corners[2].diffuse.a == 0) {
        struct ir_vertex opaque[] = {corners[0], corners[1], corners[2]};
        opaque[0].diffuse.a = opaque[1].diffuse.a = opaque[2].diffuse.a = 1;
        route(context, brush, opaque);
    } else {
        route(context, brush, corners);
    }
}
