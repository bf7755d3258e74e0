#include "front_warp3d/amiga/bridge/fields.h"

/* Each works on the variables `guest` and `host`. WORDS is for 32-bit fields and their arrays. */
#define STORE_WORDS(offset, field) \
    store_be32_array(guest + (offset), &host->field, (sizeof host->field) / 4)
#define STORE_BOOL(offset, field) store_be16(guest + (offset), (uint16_t)host->field)
#define STORE_ADDRESS(offset, field) store_be32(guest + (offset), as_address(host->field))
#define LOAD_WORDS(offset, field) load_be32_array(&host->field, guest + (offset), 1)
#define LOAD_ADDRESS(offset, field) (host->field = as_pointer(load_be32(guest + (offset))))

#define SHARED_ARRAY_FIELDS(WORDS, ADDRESS) \
    ADDRESS(212, VertexPointer);            \
    WORDS(216, VPStride);                   \
    WORDS(220, VPMode);                     \
    WORDS(224, VPFlags);                    \
    ADDRESS(612, ColorPointer);             \
    WORDS(616, CPStride);                   \
    WORDS(620, CPMode);                     \
    WORDS(624, CPFlags);                    \
    ADDRESS(636, SecondaryColorPointer);    \
    WORDS(640, SCPStride);                  \
    WORDS(644, SCPMode);                    \
    WORDS(648, SCPFlags);                   \
    ADDRESS(652, FogCoordPointer);          \
    WORDS(656, FCPMode);                    \
    WORDS(660, FCPStride);                  \
    WORDS(664, FCPFlags)

#define UNIT_ARRAY_FIELDS(WORDS, ADDRESS, unit)       \
    ADDRESS(228 + 4 * (unit), TexCoordPointer[unit]); \
    WORDS(292 + 4 * (unit), TPStride[unit]);          \
    WORDS(420 + 4 * (unit), TPVOffs[unit]);           \
    WORDS(484 + 4 * (unit), TPWOffs[unit]);           \
    WORDS(548 + 4 * (unit), TPFlags[unit])

void amiga_load_arrays(const struct amiga_context *context, int units)
{
    const uint8_t *guest = context->guest;
    W3D_Context *host = context->host;
    SHARED_ARRAY_FIELDS(LOAD_WORDS, LOAD_ADDRESS);
    for (int unit = 0; unit < units; unit++) {
        UNIT_ARRAY_FIELDS(LOAD_WORDS, LOAD_ADDRESS, unit);
    }
}

void amiga_store_arrays(const struct amiga_context *context)
{
    uint8_t *guest = context->guest;
    const W3D_Context *host = context->host;
    SHARED_ARRAY_FIELDS(STORE_WORDS, STORE_ADDRESS);
    for (int unit = 0; unit < W3D_MAX_TMU; unit++) {
        UNIT_ARRAY_FIELDS(STORE_WORDS, STORE_ADDRESS, unit);
    }
}

/* The front-end's pointers mean nothing to the guest, so each gives way to one that does. */
static void store_context_pointers(const struct amiga_context *context)
{
    uint8_t *guest = context->guest;
    const W3D_Context *host = context->host;
    uint32_t buffer = context->address + AMIGA_CONTEXT_SIZE;
    store_be32(guest + 20, host->zbuffer ? buffer : 0);
    store_be32(guest + 24, host->stencilbuffer ? buffer : 0);
    store_be32(guest + 32, host->drawregion ? context->bitmap_address : 0);
    store_be32(guest + 168, host->drawmem == context->pixels.dest ? context->pixels_address : 0);
    store_be32(guest + 668, host->orig_drawregion ? context->bitmap_address : 0);
    store_be32(guest + 672, host->orig_zbuffer ? buffer : 0);
    store_be32(guest + 676, host->orig_stencilbuffer ? buffer : 0);
}

void amiga_store_context(const struct amiga_context *context)
{
    uint8_t *guest = context->guest;
    const W3D_Context *host = context->host;
    store_context_pointers(context);
    STORE_WORDS(28, state);
    STORE_WORDS(40, format);
    STORE_WORDS(44, yoffset);
    STORE_WORDS(48, bprow);
    STORE_WORDS(52, width);
    STORE_WORDS(56, height);
    STORE_WORDS(60, depth);
    STORE_BOOL(64, chunky);
    STORE_BOOL(66, destalpha);
    STORE_BOOL(68, zbufferalloc);
    STORE_BOOL(70, stbufferalloc);
    STORE_BOOL(72, HWlocked);
    STORE_BOOL(74, w3dbitmap);
    STORE_BOOL(76, zbufferlost);
    STORE_WORDS(120, scissor);
    STORE_WORDS(136, fog);
    STORE_WORDS(172, globaltexenvmode);
    STORE_WORDS(176, globaltexenvcolor);
    STORE_WORDS(196, EnableMask);
    STORE_WORDS(200, DisableMask);
    STORE_WORDS(CONTEXT_FRONT_FACE, FrontFaceOrder);
    STORE_WORDS(680, orig_width);
    STORE_WORDS(684, orig_height);
    STORE_WORDS(688, orig_yoffset);
    STORE_WORDS(692, orig_scissor);
    STORE_WORDS(708, orig_bprow);
}

void amiga_store_new_context(const struct amiga_context *context)
{
    uint8_t *guest = context->guest;
    const W3D_Context *host = context->host;
    memset(guest, 0, AMIGA_CONTEXT_SIZE + AMIGA_BUFFER_SIZE);
    STORE_WORDS(8, drivertype);
    STORE_WORDS(36, supportedfmt);
    STORE_WORDS(104, maxtexwidth);
    STORE_WORDS(108, maxtexheight);
    STORE_WORDS(112, maxtexwidthp);
    STORE_WORDS(116, maxtexheightp);
    STORE_WORDS(160, envsupmask);
    STORE_WORDS(204, CurrentChip);
    STORE_WORDS(208, DriverVersion);
    amiga_store_context(context);
    amiga_store_arrays(context);
}

void amiga_store_texture(const struct amiga_texture *texture)
{
    uint8_t *guest = texture->node.guest;
    const W3D_Texture *host = texture->host;
    STORE_BOOL(14, resident);
    STORE_BOOL(16, mipmap);
    STORE_BOOL(18, dirty);
    STORE_BOOL(20, matchfmt);
    STORE_BOOL(22, pinned);
    STORE_WORDS(26, mipmapmask);
    STORE_ADDRESS(30, texsource);
    STORE_WORDS(98, texfmtsrc);
    STORE_ADDRESS(102, palette);
    STORE_WORDS(114, texdestsize);
    STORE_WORDS(118, texwidth);
    STORE_WORDS(122, texwidthexp);
    STORE_WORDS(126, texheight);
    STORE_WORDS(130, texheightexp);
    STORE_WORDS(134, bytesperpix);
    STORE_WORDS(138, bytesperrow);
}
