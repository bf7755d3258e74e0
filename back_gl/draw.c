#include "back_gl/draw.h"

#include "back_gl/capabilities.h"
#include "back_gl/covering.h"
#include "back_gl/decoded.h"
#include "back_gl/fallbacks.h"
#include "back_gl/samplers.h"
#include "back_gl/state_cache.h"
#include "back_gl/targets.h"
#include "back_gl/variant.h"

/* The std140 layout of shaders/constants.glsl. */
struct unit_constants {
    uint32_t key_mask[4], key_low[4], key_high[4];
    struct color border;
    float size[2];
    float last_level, lod_bias;
    float nudge[2];
    float anisotropy, padding;
};

struct constants {
    struct unit_constants units[IR_UNITS];
    struct color stage[IR_STAGES];
    struct color fog_color;
    float channel_levels[4];
    float pixel_to_clip[2];
    float scale, alpha_reference;
    float fog_end, fog_slope, fog_density;
    uint32_t bit_mask;
    struct ir_stipple stipple;
};

static struct drawing {
    GLuint vertex_array, vertex_buffer, constant_buffer;
    size_t vertex_capacity;
    unsigned enabled_attributes;
    struct ir_state state;
    struct ir_stipple stipple;
    struct constants loaded;
    const uint8_t *vertices;
    unsigned decoded_units;
    struct draw_part part;
    bool applied; /* OpenGL holds `state`. */
} drawing;

void draw_open(void)
{
    drawing = (struct drawing){0};
    glGenVertexArrays(1, &drawing.vertex_array);
    glGenBuffers(1, &drawing.vertex_buffer);
    glGenBuffers(1, &drawing.constant_buffer);
    glBindBuffer(GL_ARRAY_BUFFER, drawing.vertex_buffer);
    /* In version 3.3 the binding keeps the size that the buffer has at this moment. */
    glBindBuffer(GL_UNIFORM_BUFFER, drawing.constant_buffer);
    glBufferData(GL_UNIFORM_BUFFER, sizeof drawing.loaded, &drawing.loaded, GL_STREAM_DRAW);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, drawing.constant_buffer);
}

void draw_close(void)
{
    glDeleteVertexArrays(1, &drawing.vertex_array);
    glDeleteBuffers(1, &drawing.vertex_buffer);
    glDeleteBuffers(1, &drawing.constant_buffer);
}

/* The old store is orphaned, so nothing in flight is touched. It keeps its size, which lets the
 * driver use it again when it is idle. */
void draw_load_vertices(const uint8_t *vertices, size_t bytes)
{
    drawing.vertices = vertices;
    decoded_begin_chunk();
    if (!bytes)
        return;
    void *store = bytes > drawing.vertex_capacity
                      ? NULL
                      : glMapBufferRange(GL_ARRAY_BUFFER, 0, (GLsizeiptr)bytes,
                                         GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT);
    if (store)
        memcpy(store, vertices, bytes);
    if (!store || !glUnmapBuffer(GL_ARRAY_BUFFER)) {
        glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)bytes, vertices, GL_STREAM_DRAW);
        drawing.vertex_capacity = bytes;
    }
}

void draw_invalidate(void)
{
    drawing.applied = false;
}

void draw_set_state(const struct ir_state *state)
{
    drawing.state = *state;
    draw_invalidate();
}

void draw_set_stipple(const struct ir_stipple *stipple)
{
    drawing.stipple = *stipple;
    draw_invalidate();
}

static struct unit_constants constants_of_unit(const struct ir_sampler *sampler,
                                               const struct ir_array_define *shape)
{
    /* Far below a texel, and far above the error of interpolation. */
    float nudge = sampler->min == IR_NEAREST || sampler->mag == IR_NEAREST ? 1.0F / 512 : 0;
    float width = (float)(shape->width * shape->scale);
    float height = (float)(shape->height * shape->scale);
    struct unit_constants unit = {
        .border = color_from_rgba8(sampler->border),
        .size = {width, height},
        .last_level = (float)(shape->levels - 1),
        .lod_bias = sampler->lod_bias,
        .nudge = {nudge / width, nudge / height},
        .anisotropy = sampler->anisotropy,
    };
    for (int c = 0; c < 4; c++) {
        unit.key_mask[c] = (uint32_t)rgba8_channel(sampler->key.mask, c);
        unit.key_low[c] = (uint32_t)rgba8_channel(sampler->key.low, c);
        unit.key_high[c] = (uint32_t)rgba8_channel(sampler->key.high, c);
    }
    return unit;
}

static struct variant_unit bind_unit(int number, struct unit_constants *constants)
{
    const struct ir_sampler *sampler = &drawing.state.pipeline.samplers[number];
    const struct array *texture = array_get(drawing.state.units[number].texture_array);
    const struct array *palette = array_get(drawing.state.units[number].palette_array);
    if (!texture)
        return (struct variant_unit){0};

    *constants = constants_of_unit(sampler, &texture->shape);
    uint8_t texels = (uint8_t)texture->shape.texels;
    bool decoded = drawing.decoded_units >> number & 1;
    cache_texture(UNIT_TEXTURE + number, GL_TEXTURE_2D_ARRAY,
                  decoded ? texture->decoded[sampler->key.mode != IR_KEY_OFF] : texture->texture);
    if (decoded ||
        (texels == IR_TEXELS_RGBA && sampler->key.mode == IR_KEY_OFF && !sampler->gather)) {
        cache_sampler(UNIT_TEXTURE + number, sampler_for(sampler));
        return (struct variant_unit){IR_TEXELS_RGBA, .anisotropic = sampler->anisotropy > 1,
                                     .key_mode = (uint8_t)sampler->key.mode,
                                     .filtered_by_gl = true};
    }

    /* texelFetch reaches the smaller levels only under a mipmap filter. */
    GLuint fetch = sampler_for(&(struct ir_sampler){.mip = IR_MIP_NEAREST});
    cache_sampler(UNIT_TEXTURE + number, fetch);
    if (palette) {
        cache_texture(UNIT_PALETTE + number, GL_TEXTURE_2D_ARRAY, palette->texture);
        cache_sampler(UNIT_PALETTE + number, fetch);
    }
    return (struct variant_unit){
        .texels = texels,
        .has_palette = palette != NULL,
        .key_mode = (uint8_t)sampler->key.mode,
        .anisotropic = sampler->anisotropy > 1,
        .compare = sampler->compare && drawing.state.attributes >> IR_ATTRIBUTE_TINT & 1,
        .gather = sampler->gather,
        .min = sampler->min,
        .mag = sampler->mag,
        .mip = sampler->mip,
        .wrap_s = sampler->wrap_s,
        .wrap_t = sampler->wrap_t,
    };
}

static struct constants constants_of_state(const struct ir_surface_create *target)
{
    const struct ir_constants *given = &drawing.state.pipeline.constants;
    float fog_range = given->fog_end - given->fog_start;
    struct constants constants = {
        .fog_color = given->fog_color,
        .pixel_to_clip = {2 / (float)target->width, 2 / (float)target->height},
        .scale = (float)target->scale,
        .alpha_reference = clamp_float(given->alpha_reference, 0, 1),
        .fog_end = given->fog_end,
        .fog_slope = fog_range != 0 ? 1 / fog_range : 1e18F,
        .fog_density = given->fog_density,
        .bit_mask = drawing.state.pipeline.output.bit_mask,
        .stipple = drawing.stipple,
    };
    memcpy(constants.stage, given->stage, sizeof constants.stage);
    for (int c = 0; c < 4; c++)
        constants.channel_levels[c] = (float)((1 << target->channel_bits[c]) - 1);
    return constants;
}

static void load_constants(const struct constants *constants)
{
    if (memcmp((const uint8_t *)constants, (const uint8_t *)&drawing.loaded, sizeof *constants) ==
        0)
        return;
    drawing.loaded = *constants;
    glBufferData(GL_UNIFORM_BUFFER, sizeof *constants, constants, GL_STREAM_DRAW);
}

/* Sampling at the centroid keeps an edge pixel out of the next tile of an atlas, but it spoils the
 * derivatives that choose a level or a filter. */
static bool suits_centroid(const struct ir_sampler *sampler)
{
    return sampler->mip == IR_MIP_NONE && sampler->min == sampler->mag && sampler->anisotropy <= 1;
}

static bool has_edges_to_smooth(const struct variant *variant)
{
    bool keyed = false;
    for (int unit = 0; unit < IR_UNITS; unit++)
        keyed |= ir_key_drops_fragments(variant->units[unit].key_mode);
    return variant->multisampled && (keyed || variant->shading.alpha_test != IR_ALWAYS);
}

/* Coverage takes the place of the fragment's alpha, so the blender must be able to do without. */
static bool can_smooth_edges(const struct variant *variant, const struct raster *raster,
                             const struct target *color)
{
    const struct ir_output *output = &raster->output;
    bool stores_alpha = color->shape.channel_bits[3] && output->channel_mask & IR_ALPHA;
    if (!gl_has.dual_source && (stores_alpha || blends_by_source_alpha(output)))
        return false;
    return !raster->one_sample && !raster->alpha_to_coverage && !variant->masks_bits &&
           raster->source_alpha == ALPHA_IN_FIRST_OUTPUT && output->merge != IR_MERGE_LOGIC &&
           output->color.src != IR_BLEND_SRC_ALPHA_SATURATE &&
           output->color.dst != IR_BLEND_SRC_ALPHA_SATURATE &&
           (color->shape.channel_bits[3] == 0 ||
            (output->alpha.src <= IR_BLEND_ONE && output->alpha.dst != IR_BLEND_SRC_COLOR &&
             output->alpha.dst != IR_BLEND_INV_SRC_COLOR));
}

static void smooth_edges(struct variant *variant, struct raster *raster)
{
    variant->smooths_edges = true;
    raster->alpha_to_coverage = true;
    raster->source_alpha = ALPHA_BEHIND_COVERAGE;
    if (raster->output.merge == IR_MERGE_REPLACE) {
        raster->output.merge = IR_MERGE_BLEND;
        raster->output.color = raster->output.alpha =
            (struct ir_blend){IR_BLEND_ONE, IR_BLEND_ZERO};
    }
}

static bool apply_state(struct target *color, const struct target *depth)
{
    const struct ir_pipeline *pipeline = &drawing.state.pipeline;
    const struct target *target = color ? color : depth;
    struct ir_surface_create shape = target->shape;
    if (target->turned_rows)
        shape.height = target->turned_rows;
    struct constants constants = constants_of_state(&shape);
    struct raster raster = {pipeline->tests, pipeline->output,
                            .source_alpha = pipeline->shading.alpha_select == IR_ALPHA_SOURCE
                                                ? ALPHA_IN_FIRST_OUTPUT
                                                : ALPHA_IN_SECOND_OUTPUT,
                            .alpha_to_coverage = pipeline->shading.alpha_to_coverage,
                            .one_sample = target->shape.kind == IR_SURFACE_INDEX};
    struct variant variant = {
        .shading = pipeline->shading,
        .attributes = (uint8_t)drawing.state.attributes,
        .uses_z = ir_uses_depth(&pipeline->tests) && !pipeline->shading.depth_from_rhw,
        .multisampled = target->image.samples > 1,
        .reads_target = color && ir_reads_target(pipeline),
        .masks_bits = pipeline->output.bit_mask != 0xFF,
    };
    if (variant.masks_bits) {
        variant.logic = raster.output.merge == IR_MERGE_LOGIC ? raster.output.logic : IR_LOGIC_COPY;
        raster.output.merge = IR_MERGE_REPLACE;
    }
    for (int unit = 0; unit < IR_UNITS; unit++) {
        variant.units[unit] = bind_unit(unit, &constants.units[unit]);
        variant.units[unit].centroid =
            variant.multisampled && suits_centroid(&pipeline->samplers[unit]);
    }
    if (color && has_edges_to_smooth(&variant) && can_smooth_edges(&variant, &raster, color))
        smooth_edges(&variant, &raster);
    variant.drops_alpha = color && !color->shape.channel_bits[3] && !raster.alpha_to_coverage &&
                          raster.output.merge == IR_MERGE_REPLACE;
    draw_part_adapt(&drawing.part, &variant, &raster);

    GLuint program = variant_program(&variant);
    if (!program)
        return false;
    cache_program(program);
    load_constants(&constants);
    target_bind(color, depth);
    cache_viewport((struct rect){0, 0, target->image.width, shape.height * shape.scale});
    cache_scissor(target_area(target, drawing.state.clip));
    cache_raster(&raster);
    cache_vertex_array(drawing.vertex_array);
    return true;
}

static void point_at_vertices(size_t offset)
{
    unsigned attributes = drawing.state.attributes;
    GLsizei stride = (GLsizei)ir_vertex_stride(attributes);
    for (GLuint i = 0; i < IR_ATTRIBUTE_COUNT; i++) {
        bool wanted = attributes >> i & 1;
        if (wanted) {
            glVertexAttribPointer(i, 4, GL_FLOAT, GL_FALSE, stride, (const void *)offset);
            offset += IR_ATTRIBUTE_SIZE;
        }
        if (wanted != (drawing.enabled_attributes >> i & 1))
            (wanted ? glEnableVertexAttribArray : glDisableVertexAttribArray)(i);
    }
    drawing.enabled_attributes = attributes;
}

static bool copy_target(const struct target *color, struct rect area)
{
    const struct image *copy = target_snapshot(color, area);
    draw_invalidate();
    if (copy) {
        cache_texture(UNIT_SOURCE, GL_TEXTURE_2D, copy->texture);
        cache_sampler(UNIT_SOURCE, sampler_plain(IR_NEAREST));
    }
    return copy != NULL;
}

static void decode_textures(const struct ir_draw *draw)
{
    bool disturbed = false;
    unsigned units = decoded_prepare(&drawing.state, drawing.vertices + draw->offset,
                                     draw->vertex_count, &disturbed);
    if (disturbed || units != drawing.decoded_units)
        draw_invalidate();
    drawing.decoded_units = units;
}

bool draw_triangles(const struct ir_draw *draw)
{
    if (covering_draw_as_clear(&drawing.state, drawing.vertices + draw->offset, draw)) {
        draw_invalidate();
        return true;
    }
    struct target *color;
    struct target *depth;
    if (targets_get_for_triangles(&drawing.state, &color, &depth))
        draw_invalidate();
    if (!color && !depth)
        return true;
    decode_textures(draw);
    if (color && ir_reads_target(&drawing.state.pipeline) && !copy_target(color, draw->bounds))
        return false;

    bool has_alpha = color && color->shape.channel_bits[3];
    struct draw_part part = {0};
    while (draw_part_next(&part, &drawing.state, has_alpha, drawing.vertices + draw->offset,
                          draw->vertex_count)) {
        if (part.channels != drawing.part.channels ||
            part.clamps_depth != drawing.part.clamps_depth)
            draw_invalidate();
        drawing.part = part;
        if (part.blends && color && !copy_target(color, draw->bounds))
            return false;
        if (!drawing.applied)
            drawing.applied = apply_state(color, depth);
        if (!drawing.applied)
            return false;
        point_at_vertices(draw->offset);
        glDrawArrays(GL_TRIANGLES, (GLint)part.first, (GLsizei)part.count);
    }
    return true;
}
