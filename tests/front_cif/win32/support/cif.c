#include "tests/front_cif/win32/support/cif.h"

struct cif cif;

void cif_close(void)
{
    if (!cif.context)
        return;
    C3D_HRC context = cif.context;
    cif.context = NULL;
    cif.ContextDestroy(context);
    C3D_EC ended = cif.Term();
    cif_unbind();
    EXPECT_OK(ended);
}

void cif_open(void)
{
    at_test_end(cif_close);
    cif_bind();
    EXPECT_OK(cif.Init());
    cif.context = cif.ContextCreate();
    EXPECT(cif.context);
}

void set_state(C3D_ERSID state, uintptr_t value)
{
    EXPECT_OK(cif.ContextSetState(cif.context, state, &value));
}

void begin(void)
{
    EXPECT_OK(cif.RenderBegin(cif.context));
}

void end(void)
{
    EXPECT_OK(cif.RenderEnd());
}

void draw_rectangle(float left, float top, float right, float bottom, float z, uint32_t color)
{
    float r = (float)(color >> 16);
    float g = (float)(color >> 8 & 0xFF);
    float b = (float)(color & 0xFF);
    C3D_VTCF strip[] = {
        {left, top, z, 0, 0, 1, r, g, b, 255},
        {right, top, z, 1, 0, 1, r, g, b, 255},
        {left, bottom, z, 0, 1, 1, r, g, b, 255},
        {right, bottom, z, 1, 1, 1, r, g, b, 255},
    };
    EXPECT_OK(cif.RenderPrimStrip(strip, COUNT_OF(strip)));
}

C3D_HTX use_texture(void *texels, C3D_UINT32 log2_side)
{
    C3D_TMAP map = {.u32Size = sizeof map,
                    .apvLevels = {texels},
                    .u32MaxMapXSizeLg2 = log2_side,
                    .u32MaxMapYSizeLg2 = log2_side,
                    .eTexFormat = C3D_ETF_RGB1555};
    C3D_HTX texture = NULL;
    EXPECT_OK(cif.TextureReg(&map, &texture));
    set_state(C3D_ERS_TMAP_SELECT, (uintptr_t)texture);
    set_state(C3D_ERS_TMAP_FILTER, C3D_ETFILT_MINPNT_MAGPNT);
    set_state(C3D_ERS_TMAP_EN, TRUE);
    return texture;
}
