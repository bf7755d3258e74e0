#include "front_cif/texture.h"

#include <stdlib.h>
#include <triptych/radeon.h>

#include "core/base/os/lock.h"
#include "front_cif/chip.h"
#include "front_cif/context.h"
#include "front_cif/palette.h"
#include "front_cif/tiling.h"

enum { LARGEST_LOG2 = cu32MAX_TMAP_LEV - 1, EVERY_COLOR_BIT = 0x00FFFFFF };

static const struct texel_format {
    uint32_t number; /* C3D_ETEXFMT, or a FourCC */
    pixel_format format;
    enum cif_chip oldest_chip;
    rgba8 key_mask;
    unsigned palette_kinds; /* A bit for each C3D_ECI_TMAP_TYPE that fits. */
} texel_formats[] = {
    {C3D_ETF_CI4, FORMAT_INDEX4_LOW, CIF_RAGE_II, EVERY_COLOR_BIT,
     1 << C3D_ECI_TMAP_4BIT_HI | 1 << C3D_ECI_TMAP_4BIT_LOW},
    {C3D_ETF_CI8, FORMAT_INDEX8, CIF_RAGE_II, EVERY_COLOR_BIT, 1 << C3D_ECI_TMAP_8BIT},
    {C3D_ETF_RGB1555, FORMAT_ARGB1555, CIF_RAGE, 0xF8F8F8, 0},
    {C3D_ETF_RGB565, FORMAT_RGB565, CIF_RAGE, 0xF8FCF8, 0},
    {C3D_ETF_RGB8888, FORMAT_ARGB8888, CIF_RAGE, EVERY_COLOR_BIT, 0},
    {C3D_ETF_RGB332, FORMAT_RGB332, CIF_RAGE, 0xC0E0E0, 0},
    {C3D_ETF_Y8, FORMAT_L8, CIF_RAGE, 0x0000FF, 0},
    {C3D_ETF_YUV422, FORMAT_YUYV, CIF_RAGE, EVERY_COLOR_BIT, 0},
    {C3D_ETF_RGB4444, FORMAT_ARGB4444, CIF_RAGE, 0xF0F0F0, 0},
    {C3D_ETF_VQ, FORMAT_VQ, CIF_RAGE_PRO, 0xF8FCF8, 1 << C3D_ECI_TMAP_VQ},
    {TP_FOURCC_ATI1N, FORMAT_ATI1N, CIF_RAGE_PRO, EVERY_COLOR_BIT, 0},
    {TP_FOURCC_ATI2N, FORMAT_ATI2N, CIF_RAGE_PRO, EVERY_COLOR_BIT, 0},
};

static const char registering[] = "ATI3DCIF_TextureReg";

static struct handle_table registered;
static struct buffer untiled;
static uint64_t period = 1;
static bool has_read_any; /* In this period. */

struct cif_texture *cif_texture_get(uintptr_t texture)
{
    return handle_get(&registered, texture);
}

/* --- Reading the program's texels --- */

static void read_tiled_level(const struct cif_texture *texture, int number)
{
    const struct cif_level *level = &texture->levels[number];
    if (bytes_are_equal(level->last_seen, level->texels, level->size))
        return;
    uint8_t *rows = buffer_reserve(&untiled, level->size);
    if (!rows)
        return;
    memcpy(level->last_seen, level->texels, level->size);

    /* What is tiled is a VQ map's bytes, and a YUV map's half pairs. */
    pixel_format format = texture->desc.format;
    size_t texel_bytes = format == FORMAT_YUYV ? 2 : format_info(format)->block_bytes;
    int height = format_row_count(format, texture_level_size(texture->desc.height, number));
    cif_untile(level->last_seen, rows, (int)(level->size / texel_bytes) / height, height,
               texel_bytes);
    texture_write(texture->image, number, rows, 0);
}

static void read_levels(const struct cif_texture *texture)
{
    for (int number = 0; number < texture->level_count; number++) {
        const struct cif_level *level = &texture->levels[number];
        const struct cif_video_memory *memory = cif_library.memory;
        if (!level->texels)
            continue;
        bool is_there = level->is_outside ? memory->is_readable(level->texels, level->size)
                                          : memory->prepare_read(level->texels, level->size);
        if (!is_there)
            continue;
        if (level->last_seen)
            read_tiled_level(texture, number);
        else
            texture_write(texture->image, number, level->texels, 0);
    }
}

texture_id cif_texture_use(struct cif_texture *texture)
{
    if (texture->read_at != period) {
        read_levels(texture);
        texture->read_at = period;
        has_read_any = true;
    }
    if (texture->is_indexed)
        texture_set_palette(texture->image, cif_palette_load(texture->palette));
    return texture->image;
}

void cif_textures_expire(void)
{
    period++;
    has_read_any = false;
}

void cif_texels_changed(const void *address, size_t size)
{
    if (!has_read_any)
        return;
    for (handle id = 0; (id = handle_next(&registered, id));) {
        struct cif_texture *texture = cif_texture_get(id);
        for (int i = 0; i < texture->level_count && texture->read_at == period; i++) {
            const struct cif_level *level = &texture->levels[i];
            if (level->texels && cif_bytes_overlap(address, size, level->texels, level->size))
                texture->read_at = 0;
        }
    }
    cif_contexts_review_textures();
}

/* --- Registering --- */

static void destroy(struct cif_texture *texture)
{
    texture_destroy(texture->image);
    for (int i = 0; i < texture->level_count; i++)
        free(texture->levels[i].last_seen);
    free(texture);
}

void cif_textures_destroy_all(void)
{
    for (handle id = 0; (id = handle_next(&registered, id));)
        destroy(handle_remove(&registered, id));
    buffer_free(&untiled);
}

/* The structure grew three times. */
static bool is_known_size(size_t size)
{
    return size == offsetof(C3D_TMAP, htxpalTexPalette) || size == offsetof(C3D_TMAP, bClampS) ||
           size == offsetof(C3D_TMAP, eTexTiling) || size == sizeof(C3D_TMAP);
}

/* NULL for an unknown one. */
static const struct texel_format *format_of(const C3D_TMAP *map)
{
    for (size_t i = 0; i < COUNT_OF(texel_formats); i++) {
        if (texel_formats[i].number == map->eTexFormat)
            return &texel_formats[i];
    }
    return NULL;
}

static C3D_EC check_palette(const C3D_TMAP *map, const struct texel_format *format)
{
    if (!map->htxpalTexPalette)
        return C3D_EC_OK;

    C3D_ECI_TMAP_TYPE kind = cif_palette_kind((uintptr_t)map->htxpalTexPalette);
    if (kind == C3D_ECI_TMAP_TRUE_COLOR)
        return REFUSE(C3D_EC_BADPARAM, registering, "%p is not a palette", map->htxpalTexPalette);
    if (format->palette_kinds && !(format->palette_kinds >> kind & 1)) {
        return REFUSE(C3D_EC_BADPARAM, registering,
                      "a palette of kind %u does not fit texel format %u", kind, format->number);
    }
    return C3D_EC_OK;
}

static struct texture_desc describe(const C3D_TMAP *map, const struct texel_format *format)
{
    bool high = map->eTexFormat == C3D_ETF_CI4 &&
                cif_palette_kind((uintptr_t)map->htxpalTexPalette) == C3D_ECI_TMAP_4BIT_HI;
    return (struct texture_desc){
        .width = 1 << map->u32MaxMapXSizeLg2,
        .height = 1 << map->u32MaxMapYSizeLg2,
        .format = high ? FORMAT_INDEX4_HIGH : format->format,
        .mipmapped = map->bMipMap != 0,
    };
}

/* Games leave the smallest levels NULL, or repeat the last pointer that they have. */
static struct cif_level find_level(const C3D_TMAP *map, const struct texture_desc *desc, int number)
{
    int width = texture_level_size(desc->width, number);
    struct cif_level level = {.texels = map->apvLevels[number],
                              .size = texture_level_bytes(desc, number)};
    bool is_half_a_pair = desc->format == FORMAT_YUYV && width == 1;
    bool is_repeated = number > 0 && level.texels == map->apvLevels[number - 1];
    const struct cif_video_memory *memory = cif_library.memory;
    level.is_outside = !memory->holds(map->apvLevels[0], 1);
    if (!level.texels || is_half_a_pair || is_repeated ||
        !(level.is_outside ? memory->is_readable : memory->holds)(level.texels, level.size))
        return (struct cif_level){0};
    return level;
}

static C3D_EC check_image(const C3D_TMAP *map, const struct texel_format *format)
{
    if (map->u32MaxMapXSizeLg2 > LARGEST_LOG2 || map->u32MaxMapYSizeLg2 > LARGEST_LOG2) {
        return REFUSE(C3D_EC_BADPARAM, registering, "2^%u x 2^%u texels are more than 1024 x 1024",
                      map->u32MaxMapXSizeLg2, map->u32MaxMapYSizeLg2);
    }
    struct texture_desc desc = describe(map, format);
    if (desc.format == FORMAT_YUYV && desc.width == 1)
        return REFUSE(C3D_EC_BADPARAM, registering, "a YUV422 row needs two texels");
    if (!find_level(map, &desc, 0).texels) {
        return REFUSE(C3D_EC_BADPARAM, registering, "%dx%d texels cannot be read at %p", desc.width,
                      desc.height, map->apvLevels[0]);
    }
    return C3D_EC_OK;
}

/* Core widens alpha by repeating its bits, so the lowest bit stays the lowest. */
static struct ir_key lowest_alpha_bit_is_clear(pixel_format format)
{
    return format_has_alpha(format) ? ir_key_matching(0, rgba8_make(0, 0, 0, 1))
                                    : (struct ir_key){0};
}

/* False when memory runs out. */
static bool set_up(struct cif_texture *texture, const C3D_TMAP *map,
                   const struct texel_format *format)
{
    struct texture_desc desc = describe(map, format);
    *texture = (struct cif_texture){
        .image = texture_create(&desc),
        .desc = desc,
        .palette = (handle)(uintptr_t)map->htxpalTexPalette,
        .is_indexed = format_info(desc.format)->kind == KIND_INDEX,
        .clamps_s = map->bClampS != 0,
        .clamps_t = map->bClampT != 0,
        .alpha_is_factor = map->bAlphaBlend != 0,
        .chroma_key = ir_key_matching(map->clrTexChromaKey.u32All, format->key_mask),
        .alpha_mask = lowest_alpha_bit_is_clear(desc.format),
        .level_count = texture_level_count(&desc),
    };
    if (desc.format == FORMAT_VQ)
        texture_set_palette(texture->image, cif_code_book(texture->palette));

    bool is_tiled =
        map->eTexTiling == C3D_ETEXTILE_ON && format_info(desc.format)->kind != KIND_COMPRESSED;
    for (int number = 0; number < texture->level_count; number++) {
        struct cif_level *level = &texture->levels[number];
        *level = find_level(map, &desc, number);
        if (level->texels && is_tiled) {
            level->last_seen = calloc(1, level->size);
            if (!level->last_seen)
                return false;
            /* Zeros are the same in any order, and this marks the level as the program's. */
            texture_write(texture->image, number, level->last_seen, 0);
        }
    }
    return texture->image != 0;
}

static C3D_EC create(const C3D_TMAP *map, C3D_PHTX created)
{
    const struct texel_format *format = format_of(map);
    if (!format)
        return REFUSE(C3D_EC_BADPARAM, registering, "%u is no texel format", map->eTexFormat);
    if (!cif_chip_has(format->oldest_chip, registering, "this texel format"))
        return C3D_EC_CHIPCAPABILITY;
    if (check_palette(map, format) != C3D_EC_OK || check_image(map, format) != C3D_EC_OK)
        return C3D_EC_BADPARAM;

    struct cif_texture *texture = malloc(sizeof *texture);
    handle id = texture && set_up(texture, map, format) ? handle_add(&registered, texture) : 0;
    if (!id) {
        if (texture)
            destroy(texture);
        return REFUSE(C3D_EC_MEMALLOCFAIL, registering, "there is no memory for it");
    }
    *created = cif_handle_as_pointer(id);
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_TextureReg(C3D_PTMAP map, C3D_PHTX texture)
{
    CORE_LOCK_SCOPE();
    if (texture)
        *texture = NULL;
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    if (!map || !texture)
        return REFUSE(C3D_EC_BADPARAM, __func__, "a pointer is NULL");
    C3D_UINT32 size;
    memcpy(&size, map, sizeof size);
    if (!is_known_size(size))
        return REFUSE(C3D_EC_BADPARAM, __func__, "u32Size is %u, which no C3D_TMAP has", size);

    C3D_TMAP whole = {0};
    memcpy(&whole, map, size);
    return create(&whole, texture);
}

C3D_EC C3D_CALL ATI3DCIF_TextureUnreg(C3D_HTX texture)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    struct cif_texture *found = handle_remove(&registered, (uintptr_t)texture);
    if (!found)
        return REFUSE(C3D_EC_GENFAIL, __func__, "%p is not a texture", texture);
    destroy(found);
    cif_contexts_review_textures();
    return C3D_EC_OK;
}
