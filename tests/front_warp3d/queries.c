/* The driver, its answers and the screen modes. The other files prove what is advertised here. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static bool is_among(ULONG query, const ULONG (*ranges)[2], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (query >= ranges[i][0] && query <= ranges[i][1])
            return true;
    }
    return false;
}

#define IS_AMONG(query, ranges) is_among(query, ranges, COUNT_OF(ranges))

static const ULONG numbers[][2] = {{W3D_Q_MAXANISOTROPY, W3D_Q_MAXANISOTROPY},
                                   {W3D_Q_DEPTH_FORMATS, W3D_Q_DEPTH_FORMAT},
                                   {W3D_Q_MAXTEXWIDTH, W3D_Q_MAXTEXHEIGHT_P},
                                   {W3D_Q_NUM_TMU, W3D_Q_NUM_BLEND}};
static const ULONG drivers_choice[][2] = {{W3D_Q_ANTIALIASING, W3D_Q_ANTIALIASING},
                                          {W3D_Q_ANTI_POINT, W3D_Q_ANTI_FULLSCREEN}};
static const ULONG on_any_target[][2] = {
    {W3D_Q_DRAW_POINT, W3D_Q_DRAW_POLY_ST},
    {W3D_Q_MIPMAPPING, W3D_Q_MIPMAPPING},
    {W3D_Q_LINEAR_REPEAT, W3D_Q_ENV_REPLACE},
    {W3D_Q_WRAP_ASYM, W3D_Q_WRAP_ASYM},
    {W3D_Q_CHROMATEST, W3D_Q_CHROMATEST},
    {W3D_Q_FLATSHADING, W3D_Q_FLATSHADING},
    {W3D_Q_ZBUFFER, W3D_Q_ZCOMPAREMODES},
    {W3D_Q_ALPHATEST, W3D_Q_ALPHATESTMODES},
    {W3D_Q_SCISSOR, W3D_Q_SCISSOR},
    {W3D_Q_RECTTEXTURES, W3D_Q_RECTTEXTURES},
    {W3D_Q_LOGICOP, W3D_Q_LOGICOP},
    {W3D_Q_MASKING, W3D_Q_MASKING},
    {W3D_Q_STENCILBUFFER, W3D_Q_STENCIL_WRMASK},
    {W3D_Q_CULLFACE, W3D_Q_CULLFACE},
    {W3D_Q_STIPPLE_LINE, W3D_Q_STIPPLE_POLYGON},
};
static const ULONG partly_on_pens[][2] = {{W3D_Q_DRAW_POINT_FX, W3D_Q_DRAW_LINE_FX},
                                          {W3D_Q_TEXMAPPING, W3D_Q_TEXMAPPING},
                                          {W3D_Q_DRAW_POINT_TEX, W3D_Q_DRAW_LINE_TEX}};
static const ULONG only_on_colors[][2] = {
    {W3D_Q_BILINEARFILTER, W3D_Q_MMFILTER},
    {W3D_Q_ENV_DECAL, W3D_Q_ENV_BLEND},
    {W3D_Q_SPECULAR, W3D_Q_BLEND_DECAL_FOG},
    {W3D_Q_ANISOTROPICFILTER, W3D_Q_ANISOTROPICFILTER},
    {W3D_Q_GOURAUDSHADING, W3D_Q_GOURAUDSHADING},
    {W3D_Q_BLENDING, W3D_Q_ONE_ONE},
    {W3D_Q_FOGGING, W3D_Q_INTERPOLATED},
    {W3D_Q_DITHERING, W3D_Q_PALETTECONV},
    {W3D_Q_ENV_COMBINE, W3D_Q_ENV_CROSSBAR},
    {W3D_Q_LINEAR_CLAMP_COLOR, W3D_Q_PERSP_CLAMP_COLOR},
};

static ULONG expected_answer(ULONG query, bool pens)
{
    if (IS_AMONG(query, partly_on_pens))
        return pens ? W3D_PARTIALLY_SUPPORTED : W3D_FULLY_SUPPORTED;
    bool full = IS_AMONG(query, on_any_target) || (!pens && IS_AMONG(query, only_on_colors));
    return full ? W3D_FULLY_SUPPORTED : W3D_NOT_SUPPORTED;
}

TEST(there_is_one_driver_for_every_format)
{
    expect_equal(W3D_CheckDriver(), W3D_DRIVER_3DHW | W3D_DRIVER_CPU);
    expect_equal(W3D_GetDestFmt(), 2 * W3D_FMT_B8G8R8A8 - 1);
    W3D_Driver **drivers = W3D_GetDrivers();
    const W3D_Driver *driver = drivers[0];
    expect(!driver->swdriver && driver->name[0] && !drivers[1]);
    expect(driver->formats == W3D_GetDestFmt() && driver->ChipID == W3D_CHIP_UNKNOWN);
}

TEST(each_feature_is_answered_for_each_format_however_it_is_asked)
{
    W3D_Driver *driver = W3D_GetDrivers()[0];
    expect_equal(W3D_Query(context, W3D_Q_DITHERING, 0), W3D_PARTIALLY_SUPPORTED);
    expect(tp_set_option("dither", "on"));
    for (ULONG query = 0; query < 200; query++) {
        if (IS_AMONG(query, numbers) || IS_AMONG(query, drivers_choice))
            continue;
        for (ULONG format = 0; format <= W3D_FMT_B8G8R8A8; format = format ? 2 * format : 1) {
            ULONG expected = expected_answer(query, format == W3D_FMT_CLUT);
            expect_equal(W3D_Query(context, query, format), expected);
            expect_equal(W3D_Query(NULL, query, format), expected);
            expect_equal(W3D_QueryDriver(driver, query, format), expected);
            expect_equal(W3D_QueryDriver(NULL, query, format), expected);
        }
    }
    expect_equal(W3D_Query(context, ~0U, 0), W3D_NOT_SUPPORTED);
    expect_equal(W3D_Query(context, W3D_Q_DRAW_LINE, 0x8000), W3D_NOT_SUPPORTED);
    refused(W3D_QueryDriver((W3D_Driver *)memory, W3D_Q_DRAW_LINE, 0), W3D_NOT_SUPPORTED);
}

TEST(the_limits_are_numbers)
{
    for (ULONG query = W3D_Q_MAXTEXWIDTH; query <= W3D_Q_MAXTEXHEIGHT_P; query++)
        expect_equal(W3D_Query(NULL, query, 0), 4096);
    expect_equal(W3D_Query(context, W3D_Q_NUM_TMU, 0), 4);
    expect_equal(W3D_Query(context, W3D_Q_NUM_TMU, W3D_FMT_CLUT), 1);
    expect_equal(W3D_Query(context, W3D_Q_NUM_BLEND, 0), 8);
    expect_equal(W3D_Query(context, W3D_Q_MAXANISOTROPY, 0), 16);
    expect_equal(W3D_Query(context, W3D_Q_DEPTH_FORMAT, 0), W3D_ZUINT24_SUINT8);
    expect_equal(W3D_Query(context, W3D_Q_DEPTH_FORMATS, 0), W3D_ZUINT24_SUINT8_BIT);
}

TEST(every_texel_format_suits_colours_and_only_chunky_suits_pens)
{
    const ULONG fast = W3D_TEXFMT_SUPPORTED | W3D_TEXFMT_FAST | W3D_TEXFMT_ARGBFAST;
    for (ULONG format = W3D_A1R5G5B5; format <= W3D_COMPRESSED_A8R5G6B5; format++) {
        expect_equal(W3D_GetTexFmtInfo(NULL, format, 0), fast);
        expect_equal(W3D_GetDriverTexFmtInfo(W3D_GetDrivers()[0], format, W3D_FMT_R5G6B5), fast);
        expect_equal(W3D_GetDriverTexFmtInfo(NULL, format, W3D_FMT_CLUT), W3D_TEXFMT_UNSUPPORTED);
    }
    expect_equal(W3D_GetTexFmtInfo(context, W3D_CHUNKY, W3D_FMT_CLUT), fast | W3D_TEXFMT_CLUTFAST);
    expect_equal(W3D_GetTexFmtInfo(context, 15, 0), W3D_TEXFMT_UNSUPPORTED);

    ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){1, 1, 1, W3D_FMT_CLUT, memory}, NULL));
    expect_equal(W3D_GetTexFmtInfo(context, W3D_L8, 0), W3D_TEXFMT_UNSUPPORTED);
    expect_equal(W3D_Query(context, W3D_Q_FOGGING, 0), W3D_NOT_SUPPORTED);
}

/* --- Screen modes --- */

/* The name of a listed mode, or "none". */
static const char *name_of(ULONG id)
{
    static char name[DISPLAYNAMELEN];
    memcpy(name, "none", sizeof "none");
    W3D_ScreenMode *list = W3D_GetScreenmodeList();
    for (const W3D_ScreenMode *mode = list; mode; mode = mode->Next) {
        if (mode->ModeID == id)
            memcpy(name, mode->DisplayName, sizeof name);
    }
    W3D_FreeScreenmodeList(list);
    return name;
}

#define expect_mode(id, name) expect_equal(strcmp(name_of(id), name), 0)

TEST(each_listed_mode_has_the_driver_and_is_its_own_best_match)
{
    W3D_ScreenMode *list = W3D_GetScreenmodeList();
    expect(list);
    for (const W3D_ScreenMode *mode = list; mode; mode = mode->Next) {
        expect(mode->Driver == W3D_GetDrivers()[0] && W3D_TestMode(mode->ModeID) == mode->Driver);
        expect_equal(W3D_RequestModeTags(ASLSM_InitialDisplayID, mode->ModeID, TAG_DONE),
                     mode->ModeID);
    }
    expect(!W3D_TestMode(INVALID_ID));
    W3D_FreeScreenmodeList(list);
    W3D_FreeScreenmodeList(NULL);
    W3D_FreeScreenmodeList(list);
    assert_logged("W3D_FreeScreenmodeList");
}

TEST(the_best_mode_is_the_nearest_size_with_at_least_the_depth)
{
    expect_mode(W3D_BestModeID(NULL), "640x480 R5G6B5");
    expect_mode(W3D_BestModeIDTags(W3D_BMI_WIDTH, 790, W3D_BMI_HEIGHT, 610, W3D_BMI_DEPTH, 17,
                                   W3D_BMI_DRIVER, W3D_GetDrivers()[0], TAG_DONE),
                "800x600 R8G8B8");
    expect_mode(W3D_BestModeIDTags(W3D_BMI_DEPTH, 8, TAG_DONE), "640x480 CLUT");
    expect_equal(W3D_BestModeIDTags(W3D_BMI_DEPTH, 33, TAG_DONE), INVALID_ID);
    assert_logged("W3D_BestModeID: no mode is 0x0x33");
    refused(W3D_BestModeIDTags(W3D_BMI_DRIVER, memory, TAG_DONE), INVALID_ID);
}

TEST(a_requested_mode_passes_the_filters)
{
    expect_mode(W3D_RequestMode(NULL), "640x480 R5G6B5");
    expect_mode(W3D_RequestModeTags(W3D_SMR_TYPE, W3D_DRIVER_3DHW, W3D_SMR_DESTFMT,
                                    W3D_FMT_B8G8R8A8, ASLSM_MinWidth, 1000, TAG_DONE),
                "640x480 B8G8R8A8");
    expect_mode(W3D_RequestModeTags(W3D_SMR_SIZEFILTER, TRUE, ASLSM_MinWidth, 1000, ASLSM_MaxDepth,
                                    15, TAG_DONE),
                "1024x768 R5G5B5");
    expect_mode(W3D_RequestModeTags(W3D_SMR_SIZEFILTER, TRUE, ASLSM_MaxHeight, 100, W3D_SMR_DESTFMT,
                                    W3D_FMT_R5G5B5 | W3D_FMT_CLUT, TAG_DONE),
                "none");
    assert_logged("x100x65535 in CLUT R5G5B5; the board has 180 modes, up to 1920x1200, in every");
    refused(W3D_RequestModeTags(W3D_SMR_MODEMASK, 0, TAG_DONE), INVALID_ID);
    refused(W3D_RequestModeTags(W3D_SMR_DRIVER, memory, TAG_DONE), INVALID_ID);
}

TEST(the_setting_chooses_the_requested_mode_within_the_filters)
{
    tp_set_option("warp3d_mode", "1920x1080");
    expect_mode(W3D_RequestModeTags(ASLSM_InitialDisplayID, W3D_BestModeID(NULL), TAG_DONE),
                "1920x1080 R5G6B5");
    expect_mode(W3D_RequestModeTags(W3D_SMR_SIZEFILTER, TRUE, ASLSM_MaxWidth, 800, TAG_DONE),
                "800x600 R5G6B5");
    tp_set_option("warp3d_mode", "1280x720x32");
    expect_mode(W3D_RequestMode(NULL), "1280x720 A8R8G8B8");
    tp_set_option("warp3d_mode", "1280 by 720");
    expect_mode(W3D_RequestMode(NULL), "640x480 R5G6B5");
    assert_logged("warp3d_mode");
}
