#include "back_gl/decoded.h"

#include "back_gl/passes.h"
#include "back_gl/samplers.h"
#include "back_gl/state_cache.h"
#include "back_gl/variant.h"
#include "core/base/budget.h"

/* Beyond this, decoding a layer again could cost more than a frame. */
enum { LARGEST_SIDE = 1024 };

static uint64_t chunks, draws;

struct unit {
    struct array *texture;
    const struct array *palette;
    const struct ir_sampler *sampler;
    bool must_be_opaque; /* Coverage takes the place of alpha. */
    bool disturbed;
};

void decoded_begin_chunk(void)
{
    chunks++;
}

static bool reads_alpha_of(const struct ir_shading *shading, int number)
{
    uint8_t source = (uint8_t)(IR_TEXTURE0 + number);
    for (const struct ir_stage *stage = shading->stages;
         stage < shading->stages + shading->stage_count; stage++) {
        const uint8_t operands[] = {stage->color.a, stage->color.b, stage->color.c,
                                    stage->alpha.a, stage->alpha.b, stage->alpha.c};
        for (int i = 0; i < 6; i++) {
            if ((operands[i] & IR_SOURCE_MASK) == source && (i >= 3 || operands[i] & IR_ALPHA_OF))
                return true;
        }
    }
    return false;
}

static bool gains_from_decoding(const struct ir_array_define *shape,
                                const struct ir_sampler *sampler)
{
    bool keyed = sampler->key.mode != IR_KEY_OFF;
    bool has_border = sampler->wrap_s == IR_WRAP_BORDER || sampler->wrap_t == IR_WRAP_BORDER;
    bool filters = sampler->min == IR_LINEAR || sampler->mag == IR_LINEAR;
    return filters && (keyed || shape->texels != IR_TEXELS_RGBA) && !(keyed && has_border) &&
           !sampler->gather && shape->texels != IR_TEXELS_DEPTH &&
           max_int(shape->width, shape->height) <= LARGEST_SIDE;
}

static void load_key(GLuint program, const char *name, rgba8 value)
{
    glUniform4ui(glGetUniformLocation(program, name), value & 0xFF, value >> 8 & 0xFF,
                 value >> 16 & 0xFF, value >> 24);
}

static void decode_on_cpu(const struct unit *unit, GLuint decoded, int layer, int palette_layer)
{
    static rgba8 texels[MOST_KEPT_INDICES];
    const struct ir_key *key = &unit->sampler->key;
    rgba8 colors[PALETTE_ENTRIES];
    memcpy(colors, unit->palette->layers[palette_layer].entries, sizeof colors);
    for (int i = 0; key->mode != IR_KEY_OFF && i < PALETTE_ENTRIES; i++)
        colors[i] = ir_key_drops(key, colors[i]) ? 0 : colors[i] | rgba8_make(0, 0, 0, 255);

    cache_texture(UNIT_SOURCE, GL_TEXTURE_2D_ARRAY, decoded);
    for (int level = 0; level < unit->texture->shape.levels; level++) {
        struct rect size = array_level_bounds(&unit->texture->shape, level);
        const uint8_t *indices = array_level_indices(unit->texture, layer, level);
        for (size_t i = 0, count = rect_area(size); i < count; i++)
            texels[i] = colors[indices[i]];
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, level, 0, 0, layer, size.right, size.bottom, 1,
                        GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
}

static bool decode_on_gpu(const struct unit *unit, GLuint decoded, int layer, int palette_layer)
{
    const struct ir_array_define *shape = &unit->texture->shape;
    const struct ir_key *key = &unit->sampler->key;
    struct variant decoder = {
        .units = {{(uint8_t)shape->texels, .has_palette = unit->palette != NULL,
                   .key_mode = (uint8_t)key->mode}},
        .decodes = true,
    };
    GLuint program = variant_program(&decoder);
    if (!program)
        return false;

    GLuint fetch = sampler_for(&(struct ir_sampler){.mip = IR_MIP_NEAREST});
    cache_program(program);
    cache_texture(UNIT_TEXTURE, GL_TEXTURE_2D_ARRAY, unit->texture->texture);
    cache_sampler(UNIT_TEXTURE, fetch);
    if (unit->palette) {
        cache_texture(UNIT_PALETTE, GL_TEXTURE_2D_ARRAY, unit->palette->texture);
        cache_sampler(UNIT_PALETTE, fetch);
    }
    load_key(program, "key.key_mask", key->mask);
    load_key(program, "key.key_low", key->low);
    load_key(program, "key.key_high", key->high);
    glUniform2i(glGetUniformLocation(program, "layers0"), layer, palette_layer);
    for (int level = 0; level < shape->levels; level++) {
        glUniform1i(glGetUniformLocation(program, "level"), level);
        array_attach(decoded, level, layer);
        pass_cover(array_level_bounds(shape, level));
    }
    array_attach(0, 0, 0);
    return true;
}

static bool decode(struct unit *unit, int layer, int palette_layer)
{
    enum ir_key_mode key_mode = unit->sampler->key.mode;
    unit->disturbed = true;
    GLuint decoded = array_decoded(unit->texture, key_mode != IR_KEY_OFF);
    if (!decoded)
        return false;
    if (!unit->texture->indices || !unit->palette || !array_keeps_entries(unit->palette) ||
        key_mode == IR_KEY_CLEAR_INSIDE)
        return decode_on_gpu(unit, decoded, layer, palette_layer);
    decode_on_cpu(unit, decoded, layer, palette_layer);
    return true;
}

static bool is_opaque(const struct unit *unit, int layer, int palette_layer)
{
    enum ir_texels texels = unit->texture->shape.texels;
    if (texels == IR_TEXELS_RGBA || texels == IR_TEXELS_YUV)
        return !unit->texture->layers[layer].translucent_levels;
    return texels != IR_TEXELS_INDEX_ALPHA &&
           (!unit->palette || !unit->palette->layers[palette_layer].translucent_levels);
}

/* So that a change to a palette costs nothing for the textures that do not show it. */
static uint64_t colors_of(const struct unit *unit, const struct layer *layer,
                          const struct layer *palette)
{
    if (!palette)
        return 0;
    if (!array_has_indices(unit->texture) || !array_keeps_entries(unit->palette))
        return palette->revision;
    if (layer->decoding.revision == layer->revision && layer->palette_revision == palette->revision)
        return layer->decoding.colors;
    /* A sum, so that no step waits for the one before. */
    uint64_t hash = 0;
    for (uint64_t i = 0; i < PALETTE_ENTRIES; i++) {
        uint64_t term = (i << 32 | palette->entries[i]) * 0x9E3779B97F4A7C15;
        term = (term ^ term >> 32) * 0x9E3779B97F4A7C15;
        hash += layer->may_use[i] ? term ^ term >> 32 : 0;
    }
    return hash;
}

static bool prepare_layer(struct unit *unit, int slot)
{
    int number = slot % IR_MAX_LAYERS;
    int palette_layer = slot / IR_MAX_LAYERS;
    if (number >= unit->texture->shape.layers ||
        (unit->palette && palette_layer >= unit->palette->shape.layers) ||
        (unit->must_be_opaque && !is_opaque(unit, number, palette_layer)))
        return false;

    struct layer *layer = &unit->texture->layers[number];
    const struct layer *palette = unit->palette ? &unit->palette->layers[palette_layer] : NULL;
    struct decoding wanted = {layer->revision, colors_of(unit, layer, palette), unit->sampler->key};
    if (!layer->decoded_in_chunk || memcmp(&wanted, &layer->decoding, sizeof wanted) != 0) {
        /* A layer has one decoding at a time, and a program may change a palette for each glyph. */
        if (layer->used_in_draw == draws || layer->decoded_in_chunk == chunks ||
            !decode(unit, number, palette_layer))
            return false;
        layer->decoding = wanted;
        layer->decoded_in_chunk = chunks;
    }
    layer->palette_revision = palette ? palette->revision : 0;
    layer->used_in_draw = draws;
    return true;
}

/* A triangle's corners have one slot, which is read from the last. */
static bool prepare_layers(struct unit *unit, const uint8_t *slots, size_t stride, size_t count)
{
    float previous = -1;
    for (size_t vertex = 2; vertex < count; vertex += 3) {
        float slot;
        memcpy(&slot, slots + vertex * stride, sizeof slot);
        if (slot != previous && !prepare_layer(unit, (int)slot))
            return false;
        previous = slot;
    }
    return true;
}

unsigned decoded_prepare(const struct ir_state *state, const uint8_t *vertices, size_t vertex_count,
                         bool *disturbed)
{
    unsigned ready = 0;
    draws++;
    for (int number = 0; number < IR_UNITS; number++) {
        struct unit unit = {array_get(state->units[number].texture_array),
                            array_get(state->units[number].palette_array),
                            .sampler = &state->pipeline.samplers[number]};
        if (!unit.texture || !unit.texture->layers || (unit.palette && !unit.palette->layers) ||
            !gains_from_decoding(&unit.texture->shape, unit.sampler))
            continue;
        bool keyed = unit.sampler->key.mode != IR_KEY_OFF;
        unit.texture->decoded_used_in_frame[keyed] = budget_frame();
        unit.must_be_opaque = ir_key_drops_fragments(unit.sampler->key.mode) &&
                              reads_alpha_of(&state->pipeline.shading, number);
        unsigned earlier = state->attributes & ((1U << (IR_ATTRIBUTE_TEX0 + number)) - 1);
        const uint8_t *slots =
            vertices + ir_vertex_stride(earlier) + offsetof(struct ir_texcoord, slot);
        if (prepare_layers(&unit, slots, ir_vertex_stride(state->attributes), vertex_count))
            ready |= 1U << number;
        *disturbed |= unit.disturbed;
    }
    return ready;
}
