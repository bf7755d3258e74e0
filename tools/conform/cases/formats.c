/* Each texel format and each target format. */
#include "tools/conform/cases/drawings.h"

/* The colours stand on the left, and on the right they are blended by their alpha. */
static void draw_texels(struct stage *stage)
{
    draw_box(stage, box_at(0, 0, 32, CASE_SIZE, WHITE));
    stage->state.blend = (struct scene_blend){SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA};
    scene_set_state(stage->target, &stage->state);
    draw_box(stage, box_at(32, 0, 32, CASE_SIZE, WHITE));
}

/* A ramp of each channel, pixels that the program wrote, and a blend over those. */
static void draw_ramps(struct stage *stage)
{
    static const uint32_t ends[] = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, WHITE};
    for (int i = 0; i < 4; i++) {
        struct box ramp = box_at(0, 8 * (float)i, CASE_SIZE, 8, ends[i]);
        ramp.corners[0] = corner(0, ramp.corners[0].y, 0xFF000000);
        ramp.corners[2] = corner(0, ramp.corners[2].y, 0xFF000000);
        draw_box(stage, ramp);
    }
    enum scene_format format = stage->of->target.format;
    struct scene_pixels pixels = scene_lock(stage->target);
    for (int y = 36; y < 60; y++) {
        for (int x = 4; x < 60; x++)
            scene_store_pixel(format, scene_pixel_at(pixels, format, x, y),
                              art_hash(x / 4 + y / 4 * 16));
    }
    scene_unlock(stage->target);
    scene_set_state(stage->target,
                    &(struct scene_state){.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}});
    draw_box(stage, box_at(32, 34, 30, 28, 0x80F08020));
}

#define TEXELS(label, name, about, side, apis)                                                    \
    {                                                                                             \
        "texel/" label, about,                                                                    \
            .draw = draw_texels, .cannot = EVERY_API & ~(apis),                                   \
            .texture = {                                                                          \
                .pattern = ART_NOISE, .format = SCENE_##name, .width = (side), .height = (side)}, \
    }

#define TARGET(label, name, about, apis)                                                \
    {                                                                                   \
        "target/" label, about, .draw = draw_ramps, .target = {.format = SCENE_##name}, \
                                .cannot = EVERY_API & ~(apis)                           \
    }

const struct conform_case format_cases[] = {
    TEXELS("argb8888", ARGB8888, "32 bits with alpha.", 16, EVERY_API),
    TEXELS("xrgb8888", XRGB8888, "32 bits, opaque whatever the top byte holds.", 16, RAVE),
    TEXELS("abgr8888", ABGR8888, "The bytes red, green, blue, alpha.", 16, WARP3D),
    TEXELS("rgb888", RGB888, "The bytes blue, green, red.", 16, RAVE),
    TEXELS("bgr888", BGR888, "The bytes red, green, blue.", 16, WARP3D),
    TEXELS("rgb565", RGB565, "16 bits with six of green.", 16, EVERY_API),
    TEXELS("argb1555", ARGB1555, "16 bits; a set top bit is opaque.", 16, EVERY_API),
    TEXELS("xrgb1555", XRGB1555, "16 bits, opaque whatever the top bit holds.", 16, RAVE),
    TEXELS("argb4444", ARGB4444, "Four bits for each channel.", 16, EVERY_API),
    TEXELS("rgb332", RGB332, "All 256 colours of one byte.", 16, CIF | RAVE),
    TEXELS("l8", L8, "Opaque grey.", 16, EVERY_API),
    TEXELS("al88", AL88, "Grey with alpha.", 16, RAVE | WARP3D),
    TEXELS("a8", A8, "Alpha alone, in the vertex's colour.", 16, WARP3D),
    TEXELS("i8", I8, "One byte that is both grey and alpha.", 16, WARP3D),
    TEXELS("index8", INDEX8, "All 256 entries of a palette.", 16, EVERY_API),
    TEXELS("index4", INDEX4, "Two indices to a byte, the left one on top.", 16, RAVE),
    TEXELS("index4-low", INDEX4_LOW, "An index in the low half of each byte.", 16, CIF),
    TEXELS("index4-high", INDEX4_HIGH, "An index in the high half of each byte.", 16, CIF),
    TEXELS("alpha-index88", ALPHA_INDEX88, "An index with its own alpha.", 16, RAVE),
    TEXELS("vq", VQ, "All 256 codes of a code book, each a 2x2 block.", 32, CIF | RAVE),
    TEXELS("yuyv", YUYV, "BT.601 video, with chroma for each pair of texels.", 16, CIF | RAVE),
    TEXELS("yuyv-signed", YUYV_SIGNED, "YUYV video with signed chroma.", 16, RAVE),
    TEXELS("yvyu", YVYU, "Video with V before U.", 16, RAVE),
    TEXELS("uyvy", UYVY, "Video with chroma before luma.", 16, RAVE),
    TEXELS("dxt1", DXT1, "Compressed blocks of three or four colours.", 16, WARP3D),
    TEXELS("dxt3", DXT3, "Compressed blocks with four bits of alpha.", 16, WARP3D),
    TEXELS("dxt5", DXT5, "Compressed blocks with interpolated alpha.", 16, WARP3D),

    TARGET("argb8888", ARGB8888, "The bytes blue, green, red, alpha.", EVERY_API),
    TARGET("xrgb8888", XRGB8888, "32 bits without alpha.", RAVE),
    TARGET("abgr8888", ABGR8888, "The bytes red, green, blue, alpha.", WARP3D),
    TARGET("bgra8888", BGRA8888, "The bytes alpha, red, green, blue.", WARP3D),
    TARGET("rgba8888", RGBA8888, "The bytes alpha, blue, green, red.", WARP3D),
    TARGET("rgb888", RGB888, "The bytes blue, green, red.", RAVE | WARP3D),
    TARGET("bgr888", BGR888, "The bytes red, green, blue.", WARP3D),
    TARGET("rgb565", RGB565, "16 bits with six of green.", EVERY_API),
    TARGET("bgr565", BGR565, "565 with blue on top.", WARP3D),
    TARGET("rgb565-be", RGB565_BE, "16 bits with six of green, big-endian.", WARP3D),
    TARGET("bgr565-be", BGR565_BE, "565 with blue on top, big-endian.", WARP3D),
    TARGET("xrgb1555", XRGB1555, "15 bits.", EVERY_API),
    TARGET("xbgr1555", XBGR1555, "15 bits with blue on top.", WARP3D),
    TARGET("xrgb1555-be", XRGB1555_BE, "15 bits, big-endian.", WARP3D),
    TARGET("xbgr1555-be", XBGR1555_BE, "15 bits with blue on top, big-endian.", WARP3D),
    TARGET("argb1555", ARGB1555, "15 bits and one of alpha.", CIF | RAVE),
    TARGET("argb4444", ARGB4444, "Four bits for each channel.", RAVE),
    TARGET("rgb332", RGB332, "One byte.", CIF | RAVE),
    {0},
};
