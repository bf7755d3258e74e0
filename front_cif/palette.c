#include "front_cif/palette.h"

#include <stdlib.h>

#include "core/base/os/lock.h"
#include "front_cif/chip.h"
#include "front_cif/context.h"

struct cif_palette {
    C3D_ECI_TMAP_TYPE kind;
    texture_id colors;
    uint32_t count;  /* 0 for a code book. */
    bool is_partial; /* Its colours depend on what was loaded before it. */
    C3D_PALETTENTRY entries[PALETTE_ENTRIES];
};

static struct handle_table palettes;
static struct cif_palette no_palette;
static C3D_PALETTENTRY chip_entries[PALETTE_ENTRIES];
static const struct cif_palette *loaded;

static bool is_flagged(C3D_PALETTENTRY entry)
{
    return entry.flags == C3D_LOAD_PALETTE_ENTRY;
}

static void copy_flagged(C3D_PALETTENTRY *to, const C3D_PALETTENTRY *from, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        if (is_flagged(from[i]))
            to[i] = from[i];
    }
}

static texture_id create_colors(void)
{
    return palette_create(PALETTE_ENTRIES, FORMAT_XBGR8888);
}

C3D_ECI_TMAP_TYPE cif_palette_kind(uintptr_t palette)
{
    const struct cif_palette *found = handle_get(&palettes, palette);
    return found ? found->kind : C3D_ECI_TMAP_TRUE_COLOR;
}

texture_id cif_palette_load(handle palette)
{
    const struct cif_palette *found = handle_get(&palettes, palette);
    if (!found) {
        if (!no_palette.colors)
            no_palette = (struct cif_palette){.colors = create_colors(), .is_partial = true};
        found = &no_palette;
    }
    if (found == loaded)
        return found->colors;

    if (found->is_partial) {
        copy_flagged(chip_entries, found->entries, found->count);
        texture_write(found->colors, 0, chip_entries, 0);
    } else {
        memcpy(chip_entries, found->entries, found->count * sizeof chip_entries[0]);
    }
    loaded = found;
    return found->colors;
}

texture_id cif_code_book(handle palette)
{
    const struct cif_palette *found = handle_get(&palettes, palette);
    return found ? found->colors : 0;
}

static void change_entries(struct cif_palette *palette, uint32_t first, uint32_t count,
                           const C3D_PALETTENTRY *entries)
{
    copy_flagged(&palette->entries[first], entries, count);
    palette->is_partial = false;
    for (uint32_t i = 0; i < palette->count; i++)
        palette->is_partial |= !is_flagged(palette->entries[i]);
    if (!palette->is_partial)
        texture_write(palette->colors, 0, palette->entries, 0);
}

static void destroy(struct cif_palette *palette)
{
    if (loaded == palette)
        loaded = NULL;
    texture_destroy(palette->colors);
    free(palette);
}

void cif_palettes_destroy_all(void)
{
    for (handle id = 0; (id = handle_next(&palettes, id));)
        destroy(handle_remove(&palettes, id));
    texture_destroy(no_palette.colors);
    no_palette.colors = 0;
    loaded = NULL;
    memset(chip_entries, 0, sizeof chip_entries);
}

static handle create(C3D_ECI_TMAP_TYPE kind, const void *entries)
{
    struct cif_palette *palette = calloc(1, sizeof *palette);
    if (!palette) {
        log_error("out of memory for a palette");
        return 0;
    }
    palette->kind = kind;
    if (kind == C3D_ECI_TMAP_VQ) {
        palette->colors = palette_create(CODE_BOOK_ENTRIES, FORMAT_RGB565);
        texture_write(palette->colors, 0, entries, 0);
    } else {
        palette->colors = create_colors();
        palette->count = kind == C3D_ECI_TMAP_8BIT ? PALETTE_ENTRIES : 16;
        change_entries(palette, 0, palette->count, entries);
    }
    handle id = palette->colors ? handle_add(&palettes, palette) : 0;
    if (!id)
        destroy(palette);
    return id;
}

static C3D_EC check_chip(const char *caller)
{
    if (!cif_is_ready(caller))
        return C3D_EC_BADSTATE;
    return cif_chip_has(CIF_RAGE_II, caller, "a palette") ? C3D_EC_OK : C3D_EC_CHIPCAPABILITY;
}

C3D_EC C3D_CALL ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_TYPE kind, void *entries,
                                              C3D_PHTXPAL palette)
{
    CORE_LOCK_SCOPE();
    if (palette)
        *palette = NULL;
    C3D_EC result = check_chip(__func__);
    if (result != C3D_EC_OK)
        return result;
    if (!entries || !palette)
        return REFUSE(C3D_EC_BADPARAM, __func__, "a pointer is NULL");
    if (kind < C3D_ECI_TMAP_4BIT_HI || kind > C3D_ECI_TMAP_VQ)
        return REFUSE(C3D_EC_BADPARAM, __func__, "%u is no kind of palette", kind);
    if (kind == C3D_ECI_TMAP_VQ && !cif_chip_has(CIF_RAGE_PRO, __func__, "a code book"))
        return C3D_EC_CHIPCAPABILITY;

    *palette = cif_handle_as_pointer(create(kind, entries));
    return *palette ? C3D_EC_OK : C3D_EC_MEMALLOCFAIL;
}

C3D_EC C3D_CALL ATI3DCIF_TexturePaletteDestroy(C3D_HTXPAL palette)
{
    CORE_LOCK_SCOPE();
    C3D_EC result = check_chip(__func__);
    if (result != C3D_EC_OK)
        return result;
    struct cif_palette *found = handle_remove(&palettes, (uintptr_t)palette);
    if (!found)
        return REFUSE(C3D_EC_GENFAIL, __func__, "%p is not a palette", palette);
    destroy(found);
    cif_contexts_review_textures();
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_TexturePaletteAnimate(C3D_HTXPAL palette, C3D_UINT32 first,
                                               C3D_UINT32 count, C3D_PPALETTENTRY entries)
{
    CORE_LOCK_SCOPE();
    C3D_EC result = check_chip(__func__);
    if (result != C3D_EC_OK)
        return result;
    if (!entries)
        return REFUSE(C3D_EC_BADPARAM, __func__, "the entries are NULL");
    struct cif_palette *found = handle_get(&palettes, (uintptr_t)palette);
    if (!found || found->kind == C3D_ECI_TMAP_VQ)
        return REFUSE(C3D_EC_BADPARAM, __func__, "%p is not a palette of colours", palette);
    if (first > found->count || count > found->count - first) {
        return REFUSE(C3D_EC_BADPARAM, __func__, "%u entries from %u do not fit in %u", count,
                      first, found->count);
    }

    change_entries(found, first, count, entries);
    if (found == loaded) {
        loaded = NULL;
        cif_palette_load((handle)(uintptr_t)palette);
    }
    cif_contexts_review_textures();
    return C3D_EC_OK;
}
