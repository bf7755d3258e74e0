#include "tools/demo/art.h"

#include "tools/demo/land.h"
#include "tools/demo/noise.h"

enum { TILE = 256, SPRITE = 128, SHADES = 127, PINE_SHADES = 1, LEAF_SHADES = 1 + SHADES };

/* The smaller levels follow the first, and add less than half to it. */
static uint32_t ground[3 * LAND_MAP_SIZE / 2][LAND_MAP_SIZE];
static uint32_t clouds[3 * TILE / 2][TILE], ripples[3 * TILE / 2][TILE];
static uint8_t pine[3 * SPRITE / 2][SPRITE], broadleaf[3 * SPRITE / 2][SPRITE];
static uint32_t foliage_colors[256] = {0xFFFF00FF};

static void paint_tiles(void)
{
    for (int y = 0; y < TILE; y++) {
        for (int x = 0; x < TILE; x++) {
            float u = (float)x / TILE;
            float v = (float)y / TILE;
            float cloud = ramp(0.48F, 0.80F, fractal_at(4 * u, 4 * v, 4, 6));
            float ripple = ramp(0.25F, 0.85F, fractal_at(8 * u, 32 * v, 8, 3));
            clouds[y][x] = opaque_argb((struct vector){cloud, cloud, cloud});
            ripples[y][x] = opaque_argb(
                mix((struct vector){0.3F, 0.42F, 0.48F}, (struct vector){1, 1, 1}, ripple));
        }
    }
}

static uint8_t shade(int first, float light)
{
    return (uint8_t)(first + (int)(clamp_float(light, 0, 1) * (SHADES - 1)));
}

/* `u` runs from -1 to 1 across, and `v` from 0 at the top to 1. Index 0 is the key. */
static uint8_t pine_texel(float u, float v)
{
    float needles = noise_at(22 * u + 30, 46 * v - 16 * fabsf(u), 64);
    float tier = fmodf(9 * v - 1.3F * fabsf(u) + 0.5F * needles + 9, 1);
    float reach = (0.04F + 0.82F * v) * (0.5F + 0.5F * tier) + 0.1F * (needles - 0.5F);
    if (v > 0.02F && v < 0.86F + 0.06F * needles && fabsf(u) < reach)
        return shade(PINE_SHADES, 0.12F + 0.38F * tier + 0.3F * needles + 0.3F * u / (0.15F + v));
    return v > 0.5F && fabsf(u) < 0.05F ? shade(PINE_SHADES, 0) : 0;
}

static uint8_t broadleaf_texel(float u, float v)
{
    float leaves = fractal_at(6 * u + 20, 15 * v, 64, 3);
    float up = (0.43F - v) * 2.3F;
    if (u * u + up * up < 1.3F * leaves + 0.05F && fabsf(u) < 0.95F && v > 0.02F)
        return shade(LEAF_SHADES, 1.5F * leaves - 0.3F + 0.3F * u + 0.25F * up);
    return v > 0.5F && fabsf(u) < 0.07F * v ? shade(LEAF_SHADES, 0) : 0;
}

static void paint_foliage(void)
{
    for (int i = 0; i < SHADES; i++) {
        float light = (float)i / SHADES;
        foliage_colors[PINE_SHADES + i] =
            opaque_argb(mix((struct vector){0.03F, 0.09F, 0.09F},
                            (struct vector){0.40F, 0.56F, 0.20F}, light * sqrtf(light)));
        foliage_colors[LEAF_SHADES + i] = opaque_argb(
            mix((struct vector){0.20F, 0.08F, 0.05F}, (struct vector){1, 0.66F, 0.14F}, light));
    }
    for (int y = 0; y < SPRITE; y++) {
        for (int x = 0; x < SPRITE; x++) {
            float u = 2 * ((float)x + 0.5F) / SPRITE - 1;
            pine[y][x] = pine_texel(u, (float)y / SPRITE);
            broadleaf[y][x] = broadleaf_texel(u, (float)y / SPRITE);
        }
    }
}

/* Shades lie in order in the palette, so indices average as colours do. Zeros are the key. */
static uint8_t mean_of(const uint8_t values[4], bool keyed)
{
    int sum = 0;
    int count = 0;
    for (int i = 0; i < 4; i++) {
        sum += values[i];
        count += values[i] || !keyed;
    }
    return (uint8_t)(count < 2 ? 0 : (sum + count / 2) / count);
}

static void add_levels(struct scene_texture_desc *desc, uint8_t *level)
{
    int texel = scene_format_info(desc->format)->block_bytes;
    for (int number = 0, size = desc->width; size > 0; number++, size /= 2) {
        int pitch = size * texel;
        uint8_t *next = level + size * pitch;
        for (int i = 0; size > 1 && i < size * pitch / 4; i++) {
            int column = i % (pitch / 2);
            const uint8_t *at = level + i / (pitch / 2) * 2 * pitch + 2 * column - column % texel;
            next[i] = mean_of((const uint8_t[]){at[0], at[texel], at[pitch], at[pitch + texel]},
                              desc->keyed);
        }
        desc->levels[number] = level;
        level = next;
    }
}

static struct scene_texture_desc describe(void *texels, int size, enum scene_format format)
{
    bool is_sprite = format == SCENE_INDEX8;
    enum scene_wrap wrap = is_sprite ? SCENE_CLAMP : SCENE_REPEAT;
    struct scene_texture_desc desc = {size,
                                      size,
                                      format,
                                      .wrap_u = wrap,
                                      .wrap_v = wrap,
                                      .keyed = is_sprite,
                                      .key = foliage_colors[0]};
    add_levels(&desc, texels);
    return desc;
}

/* ATI3DCIF blends by the vertices' alpha only if the texture has none. */
static void drop_alpha(struct scene_texture_desc *desc)
{
    for (int number = 0, size = desc->width; size > 0; number++, size /= 2) {
        uint8_t *level = (uint8_t *)desc->levels[number];
        for (int i = 0; i < size * size; i++)
            scene_store_pixel(SCENE_RGB565, level + 2 * i,
                              scene_load_pixel(desc->format, level + 4 * i));
    }
    desc->format = SCENE_RGB565;
}

void art_load(struct scene_target *target, struct scene_texture *textures[ART_COUNT])
{
    static struct scene_texture_desc descs[ART_COUNT];
    if (!descs[ART_GROUND].width) {
        land_paint(ground);
        paint_tiles();
        paint_foliage();
        descs[ART_GROUND] = describe(ground, LAND_MAP_SIZE, SCENE_ARGB8888);
        descs[ART_CLOUDS] = describe(clouds, TILE, SCENE_ARGB8888);
        descs[ART_RIPPLES] = describe(ripples, TILE, SCENE_ARGB8888);
        drop_alpha(&descs[ART_GROUND]);
        drop_alpha(&descs[ART_RIPPLES]);
        descs[ART_PINE] = describe(pine, SPRITE, SCENE_INDEX8);
        descs[ART_BROADLEAF] = describe(broadleaf, SPRITE, SCENE_INDEX8);
    }
    struct scene_palette *palette = scene_palette_create(target, SCENE_INDEX8, foliage_colors);
    textures[ART_NONE] = NULL;
    for (int art = ART_GROUND; art < ART_COUNT; art++) {
        descs[art].palette = descs[art].keyed ? palette : NULL;
        textures[art] = scene_texture_create(target, &descs[art]);
    }
}
