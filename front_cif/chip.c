#include "front_cif/chip.h"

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

C3D_3DCIFINFO cif_chip_info(void)
{
    return (C3D_3DCIFINFO){
        .u32ASICID = chips[cif_library.chip].id,
        .u32ASICRevision = chips[cif_library.chip].revision,
        .u32CIFCaps1 = chips[cif_library.chip].caps1,
        .u32CIFCaps2 = chips[cif_library.chip].caps2,
    };
}
