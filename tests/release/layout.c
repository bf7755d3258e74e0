/* What programs built against an earlier release rely on. Add to these tables; never change them.
 */
#include <RAVE.h>
#include <Warp3D/Warp3D.h>
#include <ati3dcif.h>
#include <stddef.h>
#include <triptych/amiga.h>
#include <triptych/mac.h>
#include <triptych/radeon.h>

#include "tests/support/harness.h"

struct pin {
    const char *name;
    size_t actual, promised;
};

#define SIZE(type, bytes)                    \
    {                                        \
        "sizeof " #type, sizeof(type), bytes \
    }
#define AT(type, field, offset)                         \
    {                                                   \
#type "." #field, offsetof(type, field), offset \
    }
#define VALUE(name, value) \
    {                      \
#name, name, value \
    }

/* clang-format off */
static const struct pin ours[] = {
    SIZE(struct tp_mac_host, 7 * sizeof(void *)),
    AT(struct tp_mac_host, map, 1 * sizeof(void *)),
    AT(struct tp_mac_host, alloc, 2 * sizeof(void *)),
    AT(struct tp_mac_host, free, 3 * sizeof(void *)),
    AT(struct tp_mac_host, vector, 4 * sizeof(void *)),
    AT(struct tp_mac_host, call, 5 * sizeof(void *)),
    AT(struct tp_mac_host, dirty, 6 * sizeof(void *)),
    VALUE(TP_MAC_EXPORT_COUNT, 28), VALUE(TP_MAC_MAX_CALLS, 128),
    SIZE(struct tp_amiga_registers, 48),
    AT(struct tp_amiga_registers, d1, 0), AT(struct tp_amiga_registers, d7, 24),
    AT(struct tp_amiga_registers, a1, 28), AT(struct tp_amiga_registers, a5, 44),
    VALUE(TP_LOG_ERROR, 1), VALUE(TP_LOG_WARNING, 2), VALUE(TP_LOG_INFO, 3), VALUE(TP_LOG_DEBUG, 4),
    VALUE(TP_COUNTER_FRAMES, 0), VALUE(TP_COUNTER_TRIANGLES, 1), VALUE(TP_COUNTER_DRAWS, 2),
    VALUE(TP_COUNTER_TEXTURE_BYTES, 3), VALUE(TP_COUNTER_SURFACE_BYTES, 4),
    VALUE(TP_COUNTER_READBACKS, 5), VALUE(TP_COUNTER_READBACK_BYTES, 6),
    VALUE(TP_COUNTER_SHADERS, 7),
    VALUE(TP_KEY_ESCAPE, 256), VALUE(TP_KEY_ENTER, 257), VALUE(TP_KEY_TAB, 258),
    VALUE(TP_KEY_BACKSPACE, 259), VALUE(TP_KEY_RIGHT, 262), VALUE(TP_KEY_LEFT, 263),
    VALUE(TP_KEY_DOWN, 264), VALUE(TP_KEY_UP, 265), VALUE(TP_KEY_F1, 290),
    VALUE(TP_FOURCC_INTZ, 0x5A544E49), VALUE(TP_RAVE_TAG_DEPTH_TEXTURE, 2000),
    VALUE(TP_RAVE_TAG_MAGIC, 2001), VALUE(TP_RAVE_TAG_FETCH4, 2002),
    VALUE(TP_RAVE_TAG_STENCIL_FUNCTION, 2006), VALUE(TP_RAVE_TAG_STENCIL_PASS, 2010),
    VALUE(TP_STENCIL_INVERT, 5), VALUE(TP_RADEON_RENDER_TARGET, 2),
};

/* The three APIs' structures, where pointers and longs have 64 bits. */
static const struct pin theirs[] = {
    SIZE(C3D_TMAP, 136), SIZE(C3D_3DCIFINFO, 48), SIZE(C3D_VTCF, 40),
    SIZE(C3D_TLVERTEX, 44), SIZE(C3D_RECT, 16), SIZE(TQADevice, 48),
    SIZE(TQAImage, 32), SIZE(TQAVGouraud, 32), SIZE(TQAVTexture, 64),
    SIZE(TQAVMultiTexture, 12), SIZE(TQADrawContext, 296), SIZE(TQAPixelBuffer, 40),
    SIZE(TQAZBuffer, 48), SIZE(W3D_Context, 968), SIZE(W3D_Texture, 256),
    SIZE(W3D_Vertex, 64), SIZE(W3D_Triangle, 208), SIZE(W3D_Triangles, 32),
    SIZE(W3D_Line, 152), SIZE(W3D_Point, 80), SIZE(W3D_Bitmap, 24),
    SIZE(W3D_Scissor, 16), SIZE(W3D_Fog, 24), SIZE(W3D_Driver, 24),
};
/* clang-format on */

static void assert_pins(const struct pin *pins, size_t count)
{
    for (const struct pin *pin = pins; pin < pins + count; pin++)
        ck_assert_msg(pin->actual == pin->promised, "%s is %zu, not %zu", pin->name, pin->actual,
                      pin->promised);
}

TEST(our_structures_and_numbers_stay_as_released)
{
    assert_pins(ours, COUNT_OF(ours));
}

TEST(so_do_the_structures_of_the_three_apis)
{
    assert_pins(theirs, sizeof(void *) == 8 ? COUNT_OF(theirs) : 0);
}
