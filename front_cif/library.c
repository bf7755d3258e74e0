/* Start-up, shut-down and the chip that we claim to be. */
#include "front_cif/library.h"

#include "core/base/os/lock.h"
#include "core/device.h"
#include "core/settings/settings.h"
#include "front_cif/context.h"
#include "front_cif/palette.h"
#include "front_cif/render.h"
#include "front_cif/texture.h"

enum {
    RAGE_CAPS = C3D_CAPS1_FOG | C3D_CAPS1_POINT | C3D_CAPS1_RECT | C3D_CAPS1_DITHER_EN |
                C3D_CAPS1_ENH_PERSP | C3D_CAPS1_SCISSOR,
    RAGE_II_CAPS = RAGE_CAPS | C3D_CAPS1_Z_BUFFER | C3D_CAPS1_CI4_TMAP | C3D_CAPS1_CI8_TMAP,
    UNNAMED_CAPS = 0xC00, /* ATI's last DLLs set them. */
    RAGE_PRO_CAPS = RAGE_II_CAPS | C3D_CAPS1_LOAD_OBJECT | UNNAMED_CAPS,
    RAGE_PRO_CAPS2 = C3D_CAPS2_TEXTURE_COMPOSITE | C3D_CAPS2_TEXTURE_CLAMP |
                     C3D_CAPS2_DESTINATION_ALPHA_BLEND | C3D_CAPS2_TEXTURE_TILING,
};

static const struct {
    const char *name;
    uint32_t id, revision, caps1, caps2;
} chips[] = {
    [CIF_RAGE] = {"Rage", 0x101, 0, RAGE_CAPS, 0},
    [CIF_RAGE_II] = {"Rage II", 0x201, 0, RAGE_II_CAPS, 0},
    [CIF_RAGE_PRO] = {"Rage Pro", 0x409, 0x47FF, RAGE_PRO_CAPS, RAGE_PRO_CAPS2},
};

struct cif_library cif_library = {.memory = &cif_program_memory};

const char *cif_chip_name(enum cif_chip chip)
{
    return chips[chip].name;
}

void cif_use_video_memory(const struct cif_video_memory *memory)
{
    cif_leave_surfaces();
    if (cif_library.is_initialised)
        cif_library.memory->forget();
    cif_library.memory = memory ? memory : &cif_program_memory;
}

C3D_EC C3D_CALL ATI3DCIF_Init(void)
{
    CORE_LOCK_SCOPE();
    if (cif_library.is_initialised)
        return cif_refuse(C3D_EC_BADSTATE, "%s: it has been called already", __func__);
    if (!device_acquire())
        return C3D_EC_GENFAIL;
    cif_library.chip = setting(SETTING_CIF_CHIP);
    cif_library.is_initialised = true;
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_Term(void)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    cif_contexts_destroy_all();
    cif_textures_destroy_all();
    cif_palettes_destroy_all();
    device_release();
    cif_library.is_initialised = false;
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_GetInfo(PC3D_3DCIFINFO info)
{
    const size_t without_caps = offsetof(C3D_3DCIFINFO, u32CIFCaps1);
    const size_t with_first_caps = offsetof(C3D_3DCIFINFO, u32CIFCaps2);

    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    if (!info)
        return cif_refuse(C3D_EC_BADPARAM, "%s: the structure is NULL", __func__);
    C3D_UINT32 size = info->u32Size;
    if (size > sizeof *info)
        return cif_refuse(C3D_EC_BADPARAM, "%s: u32Size is %u, more than 48", __func__, size);

    C3D_3DCIFINFO answer = {
        .u32Size = size,
        .u32ASICID = chips[cif_library.chip].id,
        .u32ASICRevision = chips[cif_library.chip].revision,
        .u32CIFCaps1 = chips[cif_library.chip].caps1,
        .u32CIFCaps2 = chips[cif_library.chip].caps2,
    };
    cif_library.memory->describe(&answer);
    /* As in ATI's DLL, any other size counts as the first header's. */
    memcpy(info, &answer, size == sizeof answer || size == with_first_caps ? size : without_caps);
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_LoadObject(C3D_PVOID source, C3D_PVOID destination, C3D_UINT32 size)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    if (!source || !destination)
        return cif_refuse(C3D_EC_BADPARAM, "%s: an address is NULL", __func__);
    if (!cif_library.memory->holds(destination, size)) {
        return cif_refuse(C3D_EC_BADPARAM, "%s: no surface holds %u bytes at %p", __func__, size,
                          destination);
    }

    if (cif_block_draws_into(source, size) || cif_block_draws_into(destination, size))
        cif_leave_surfaces();
    cif_library.memory->write(destination, source, size);
    cif_texels_changed(destination, size);
    return C3D_EC_OK;
}
