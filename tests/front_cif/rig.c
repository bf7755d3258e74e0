#include "tests/front_cif/rig.h"

C3D_HRC context;
_Alignas(8) uint32_t pixels[SIDE][PITCH];
_Alignas(8) uint16_t depths[SIDE][PITCH];

void rig_add_context(void)
{
    context = ATI3DCIF_ContextCreate();
    expect(context);
    set_pointer(C3D_ERS_SURF_DRAW_PTR, pixels);
    set(C3D_ERS_SURF_DRAW_PITCH, PITCH);
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB8888);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, SIDE - 1, SIDE - 1);
}

void rig_open(void)
{
    /* A test that failed has left the library running. */
    if (context)
        rig_close();
    expect_ok(ATI3DCIF_Init());
    rig_add_context();
    clear_pixels(BACKGROUND);
    clear_depths(0xFFFF);
}

void rig_close(void)
{
    context = NULL;
    expect_ok(ATI3DCIF_Term());
}

void rig_reopen(const char *key, const char *value)
{
    rig_close();
    expect(tp_set_option(key, value));
    rig_open();
}

void clear_pixels(uint32_t argb)
{
    for (int i = 0; i < SIDE * PITCH; i++)
        pixels[i / PITCH][i % PITCH] = argb;
}

void clear_depths(uint16_t depth)
{
    for (int i = 0; i < SIDE * PITCH; i++)
        depths[i / PITCH][i % PITCH] = depth;
}

void begin(void)
{
    expect_ok(ATI3DCIF_RenderBegin(context));
}

void end(void)
{
    expect_ok(ATI3DCIF_RenderEnd());
}

C3D_EC try_set(C3D_ERSID state, uint32_t value)
{
    return ATI3DCIF_ContextSetState(context, state, &value);
}

C3D_EC try_set_pointer(C3D_ERSID state, void *value)
{
    return ATI3DCIF_ContextSetState(context, state, &value);
}

void set(C3D_ERSID state, uint32_t value)
{
    expect_ok(try_set(state, value));
}

void set_pointer(C3D_ERSID state, void *value)
{
    expect_ok(try_set_pointer(state, value));
}

void set_color(C3D_ERSID state, uint32_t argb)
{
    set(state, cif_color(argb).u32All);
}

void set_rect(C3D_ERSID state, int left, int top, int right, int bottom)
{
    C3D_RECT rect = {top, left, bottom, right};
    expect_ok(ATI3DCIF_ContextSetState(context, state, &rect));
}

void set_blend(C3D_EASRC source, C3D_EADST destination)
{
    set(C3D_ERS_ALPHA_SRC, source);
    set(C3D_ERS_ALPHA_DST, destination);
}

void use_depth(C3D_EZCMP function)
{
    set_pointer(C3D_ERS_SURF_Z_PTR, depths);
    set(C3D_ERS_SURF_Z_PITCH, PITCH);
    set(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    set(C3D_ERS_Z_CMP_FNC, function);
}

C3D_VTCF vertex(float x, float y, uint32_t argb)
{
    C3D_COLOR color = cif_color(argb);
    return (C3D_VTCF){x, y, .w = 1, .r = color.r, .g = color.g, .b = color.b, .a = color.a};
}

C3D_TLVERTEX tl_vertex(float x, float y, uint32_t argb)
{
    return (C3D_TLVERTEX){.sx = x, .sy = y, .rhw = 1, .color = argb};
}

void patch_corners(struct patch patch, C3D_VTCF corners[4])
{
    float far = patch.repeats ? patch.repeats : 1;
    for (int i = 0; i < 4; i++) {
        corners[i] =
            vertex(i % 2 ? patch.right : patch.left, i < 2 ? patch.top : patch.bottom, patch.color);
        corners[i].z = patch.z;
        corners[i].s = i % 2 ? far : 0;
        corners[i].t = i < 2 ? 0 : far;
    }
}

void draw(struct patch patch)
{
    C3D_VTCF corners[4];
    patch_corners(patch, corners);
    expect_ok(ATI3DCIF_RenderPrimStrip(corners, 4));
}

void paint(struct patch patch)
{
    begin();
    draw(patch);
    end();
}

void paint_strip(void *vertices, unsigned count)
{
    begin();
    expect_ok(ATI3DCIF_RenderPrimStrip(vertices, count));
    end();
}

void paint_list(C3D_VTCF *vertices, unsigned count)
{
    void *pointers[64] = {0};
    for (unsigned i = 0; i < count; i++)
        pointers[i] = &vertices[i];
    begin();
    expect_ok(ATI3DCIF_RenderPrimList(pointers, count));
    end();
}

C3D_COLOR cif_color(uint32_t argb)
{
    C3D_COLOR color;
    SET_CIF_COLOR(color, argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, argb >> 24);
    return color;
}

C3D_PALETTENTRY entry(uint32_t argb)
{
    C3D_PALETTENTRY result = {.u32All = cif_color(argb).u32All};
    result.flags = C3D_LOAD_PALETTE_ENTRY;
    return result;
}

C3D_TMAP map_of(uint32_t format, int width, int height, void *texels)
{
    return (C3D_TMAP){
        .u32Size = sizeof(C3D_TMAP),
        .apvLevels = {texels},
        .u32MaxMapXSizeLg2 = __builtin_ctz(width),
        .u32MaxMapYSizeLg2 = __builtin_ctz(height),
        .eTexFormat = format,
    };
}

C3D_HTX register_map(C3D_TMAP map)
{
    C3D_HTX texture = NULL;
    expect_ok(ATI3DCIF_TextureReg(&map, &texture));
    expect(texture);
    return texture;
}

C3D_HTXPAL create_palette(C3D_ECI_TMAP_TYPE kind, void *entries)
{
    C3D_HTXPAL palette = NULL;
    expect_ok(ATI3DCIF_TexturePaletteCreate(kind, entries, &palette));
    expect(palette);
    return palette;
}

C3D_HTX use_map(C3D_TMAP map)
{
    C3D_HTX texture = register_map(map);
    set_pointer(C3D_ERS_TMAP_SELECT, texture);
    set(C3D_ERS_TMAP_EN, TRUE);
    set(C3D_ERS_TMAP_FILTER, C3D_ETFILT_MINPNT_MAGPNT);
    return texture;
}

C3D_TMAP plain_map(uint32_t argb)
{
    static uint32_t texels[16];
    static unsigned made;
    uint32_t *texel = &texels[made++ % COUNT_OF(texels)];
    *texel = argb;
    return map_of(C3D_ETF_RGB8888, 1, 1, texel);
}

double channel(uint32_t argb, int number)
{
    return (argb >> 8 * number & 0xFF) / 255.0;
}

uint32_t modulated(uint32_t a, uint32_t b)
{
    return argb_of(channel(a, 2) * channel(b, 2), channel(a, 1) * channel(b, 1),
                   channel(a, 0) * channel(b, 0), 1);
}

uint32_t from_565(unsigned pixel)
{
    return argb_of((pixel >> 11) / 31.0, (pixel >> 5 & 63) / 63.0, (pixel & 31) / 31.0, 1);
}

int count_pixels(uint32_t argb)
{
    int count = 0;
    for (int i = 0; i < SIDE * PITCH; i++)
        count += ((pixels[i / PITCH][i % PITCH] ^ argb) & 0xFFFFFF) == 0;
    return count;
}

void expect_area_at(int left, int top, int right, int bottom, uint32_t argb, const char *file,
                    int line)
{
    for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++)
            assert_argb_at(pixels[y][x] & 0xFFFFFF, argb & 0xFFFFFF, 0, "the area", file, line);
    }
    expect_near_at(count_pixels(argb), (right - left) * (bottom - top), 0, "the count", file, line);
}
