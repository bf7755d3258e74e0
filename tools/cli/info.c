/* `triptych info`. What it says of an API is that API's own answer. */
#include <RAVE.h>
#include <Warp3D/Warp3D.h>
#include <ati3dcif.h>
#include <stdio.h>
#include <stdlib.h>
#include <triptych/radeon.h>
#include <triptych/triptych.h>

#include "back_gl/drivers.h"
#include "core/base/util.h"
#include "core/settings/program.h"
#include "core/settings/settings.h"
#include "tools/cli/command.h"

enum { LINE_WIDTH = 80, ORIGIN_COLUMN = 36 };

struct feature {
    const char *name;
    unsigned long code; /* A bit, or what to ask for. */
};

static int column;

static void print_word(const char *word)
{
    if (column == 0 || column + 1 + (int)strlen(word) >= LINE_WIDTH)
        column = printf("\n ") - 1;
    column += printf(" %s", word);
}

static void end_words(void)
{
    printf("\n");
    column = 0;
}

static void print_bits(unsigned long bits, const struct feature *features)
{
    for (; features->name; features++) {
        if (bits & features->code)
            print_word(features->name);
    }
}

/* clang-format off */
#define CIF(name) {#name, C3D_CAPS1_##name}
#define CIF2(name) {#name, C3D_CAPS2_##name}
#define RAVE(name) {#name, kQAOptional_##name}
#define RAVE2(name) {#name, kQAOptional2_##name}
#define WARP3D(name) {#name, W3D_Q_##name}

static const struct feature cif_features[] = {
    CIF(FOG), CIF(POINT), CIF(RECT), CIF(Z_BUFFER), CIF(CI4_TMAP), CIF(CI8_TMAP), CIF(LOAD_OBJECT),
    CIF(DITHER_EN), CIF(ENH_PERSP), CIF(SCISSOR), {0},
};
static const struct feature cif_features2[] = {
    CIF2(TEXTURE_COMPOSITE), CIF2(TEXTURE_CLAMP), CIF2(DESTINATION_ALPHA_BLEND),
    CIF2(TEXTURE_TILING), {0},
};
static const struct feature rave_features[] = {
    RAVE(DeepZ), RAVE(Texture), RAVE(TextureHQ), RAVE(TextureColor), RAVE(Blend), RAVE(BlendAlpha),
    RAVE(Antialias), RAVE(ZSorted), RAVE(PerspectiveZ), RAVE(OpenGL), RAVE(NoClear), RAVE(CSG),
    RAVE(CL4), RAVE(CL8), RAVE(BufferComposite), RAVE(NoDither), RAVE(FogAlpha), RAVE(FogDepth),
    RAVE(MultiTextures), RAVE(MipmapBias), RAVE(ChannelMask), RAVE(ZBufferMask), RAVE(AlphaTest),
    RAVE(AccessTexture), RAVE(AccessBitmap), RAVE(AccessDrawBuffer), RAVE(AccessZBuffer),
    RAVE(ClearDrawBuffer), RAVE(ClearZBuffer), RAVE(OffscreenDrawContexts), {0},
};
static const struct feature rave_features2[] = {
    RAVE2(TextureDrawContexts), RAVE2(BitmapDrawContexts), RAVE2(Busy), RAVE2(SwapBuffers),
    RAVE2(Chromakey), RAVE2(NoCopy), RAVE2(FlipOrigin), RAVE2(BitmapScale),
    RAVE2(DrawContextScale), {0},
};
static const struct feature warp3d_features[] = {
    WARP3D(DRAW_POINT_X), WARP3D(DRAW_LINE_X), WARP3D(DRAW_LINE_ST), WARP3D(DRAW_POLY_ST),
    WARP3D(TEXMAPPING), WARP3D(TEXMAPPING3D), WARP3D(MIPMAPPING), WARP3D(BILINEARFILTER),
    WARP3D(MMFILTER), WARP3D(ANISOTROPICFILTER), WARP3D(PERSPECTIVE), WARP3D(SPECULAR),
    WARP3D(CHROMATEST), WARP3D(ZBUFFER), WARP3D(ALPHATEST), WARP3D(BLENDING), WARP3D(FOGGING),
    WARP3D(ANTIALIASING), WARP3D(DITHERING), WARP3D(SCISSOR), WARP3D(LOGICOP), WARP3D(MASKING),
    WARP3D(STENCILBUFFER), WARP3D(CULLFACE), WARP3D(ENV_COMBINE), WARP3D(ENV_CROSSBAR), {0},
};
static const struct feature radeon_features[] = {
    {"INTZ", TP_FOURCC_INTZ}, {"DF16", TP_FOURCC_DF16}, {"DF24", TP_FOURCC_DF24},
    {"D16", TP_FORMAT_D16}, {"D24X8", TP_FORMAT_D24X8}, {"D24S8", TP_FORMAT_D24S8},
    {"NULL", TP_FOURCC_NULL}, {"RESZ", TP_FOURCC_RESZ}, {"A2M1", TP_ALPHA_TO_COVERAGE_ENABLE},
    {"ATI1N", TP_FOURCC_ATI1N}, {"ATI2N", TP_FOURCC_ATI2N}, {0},
};
/* clang-format on */

static void print_cif(void)
{
    C3D_3DCIFINFO info = {.u32Size = sizeof info};
    ATI3DCIF_GetInfo(&info);
    printf("\nATI3DCIF: chip 0x%04X with %u MiB", info.u32ASICID, info.u32TotalRAM >> 20);
    print_bits(info.u32CIFCaps1, cif_features);
    print_bits(info.u32CIFCaps2, cif_features2);
    end_words();
}

static long gestalt(const TQAEngine *engine, TQAGestaltSelector selector)
{
    long answer = 0;
    QAEngineGestalt(engine, selector, &answer);
    return answer;
}

static void print_rave(void)
{
    const TQAEngine *engine = QADeviceGetFirstEngine(NULL);
    printf("\nRAVE: vendor %ld, engine %ld, with %ld layers over the base texture",
           gestalt(engine, kQAGestalt_VendorID), gestalt(engine, kQAGestalt_EngineID),
           gestalt(engine, kQAGestalt_MultiTextureMax));
    print_bits((unsigned long)gestalt(engine, kQAGestalt_OptionalFeatures), rave_features);
    print_bits((unsigned long)gestalt(engine, kQAGestalt_OptionalFeatures2), rave_features2);
    end_words();
}

static unsigned query(unsigned long what)
{
    return W3D_Query(NULL, (ULONG)what, W3D_FMT_A8R8G8B8);
}

static void print_warp3d(void)
{
    printf("\nWarp3D: %u texture units, with textures up to %u wide", query(W3D_Q_NUM_TMU),
           query(W3D_Q_MAXTEXWIDTH));
    for (const struct feature *feature = warp3d_features; feature->name; feature++) {
        if (query(feature->code) == W3D_FULLY_SUPPORTED)
            print_word(feature->name);
    }
    end_words();
}

static void print_radeon(void)
{
    printf("\nRadeon capabilities:");
    for (const struct feature *feature = radeon_features; feature->name; feature++) {
        if (tp_radeon_supports((uint32_t)feature->code, TP_RADEON_TEXTURE) ||
            tp_radeon_supports((uint32_t)feature->code, TP_RADEON_RENDER_TARGET))
            print_word(feature->name);
    }
    end_words();
}

static void print_settings(void)
{
    printf("\nSettings:\n");
    for (size_t i = 0; tp_option_key(i); i++) {
        char value[1024];
        tp_get_option(tp_option_key(i), value, sizeof value);
        printf("  %s =%s%s\n", tp_option_key(i), value[0] ? " " : "", value);
    }
}

static void print_driver(const char *line)
{
    printf("  %s\n", line);
}

static const char *program;

static void print_programs_settings(void)
{
    program_rename_process(program);
    settings_load();
    printf("Settings for %s:\n", program);
    for (int which = 0; which < SETTING_COUNT; which++) {
        int width = printf("  %s = %s", setting_key(which), setting_text(which));
        printf("%*s ; from %s\n", max_int(ORIGIN_COLUMN - width, 0), "", setting_origin(which));
    }
}

static int run(int operand_count, char **operands)
{
    (void)operand_count;
    (void)operands;
    if (program) {
        print_programs_settings();
        return EXIT_SUCCESS;
    }
    /* This keeps the device running for all the questions. */
    bool has_driver = ATI3DCIF_Init() == C3D_EC_OK;
    char driver[256] = "none";
    if (has_driver)
        tp_describe_driver(driver, sizeof driver);
    printf("Triptych %s\nDriver: %s\n", tp_version(), driver);
    print_settings();
    if (!has_driver)
        return EXIT_FAILURE;
    print_cif();
    print_rave();
    print_warp3d();
    print_radeon();
    ATI3DCIF_Term();
    printf("\nDrivers, for the gpu setting:\n");
    drivers_list(print_driver);
    return EXIT_SUCCESS;
}

const struct command info_command = {
    .name = "info",
    .summary = "Prints the OpenGL drivers, the settings in force and what each API offers.",
    .options =
        (const struct command_option[]){
            {"program", "NAME",
             "Print only the settings that this program would get, and their sources.",
             .text = &program},
            {0},
        },
    .run = run,
};
