/* A long game through ATI3DCIF, natively or on Windows: each level has a new screen mode and new
 * textures, all replaced from a pack, at scale 4. It prints the process's memory after each level,
 * and fails on a wrong pixel or when memory does not follow what is live.
 *
 * Usage: long_play FOLDER [LEVELS [keep]]
 * The pack is written into FOLDER, which must exist. With `keep`, no texture is ever freed. */
#ifdef _WIN32
#include <windows.h>

#include <psapi.h>
#endif

#include <ati3dcif.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/tiny_png.h"

/* Fifty levels are 4,200 MiB of replacements, before their mipmaps. */
enum {
    MOST_LEVELS = 50,
    TEXTURES = 21,
    REPLACEMENT_SIDE = 1024,
    FRAMES = 200,
    SCALE = 4,
    TILE = 4
};

static const struct mode {
    int width, height;
} modes[] = {{320, 240}, {640, 480}, {512, 384}, {800, 600}};

static struct texture {
    _Alignas(8) uint32_t texels[2];
    C3D_HTX handle;
} textures[MOST_LEVELS][TEXTURES];

static C3D_HRC context;

static void require(bool condition, const char *what)
{
    if (!condition) {
        printf("FAILED: %s\n", what);
        exit(EXIT_FAILURE);
    }
}

/* In MiB. A software driver's images are in it too. */
static double resident_memory(void)
{
#ifdef _WIN32
    PROCESS_MEMORY_COUNTERS memory = {0};
    require(GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory), "measuring memory");
    return (double)memory.WorkingSetSize / (1 << 20);
#else
    char line[256];
    FILE *status = fopen("/proc/self/status", "r");
    require(status, "measuring memory");
    while (fgets(line, sizeof line, status) && strncmp(line, "VmRSS:", 6) != 0)
        continue;
    fclose(status);
    return strtod(line + 6, NULL) / 1024;
#endif
}

static uint32_t color_of(int level, int number, int side)
{
    return 0xFF000000 | (uint32_t)(level * 5 << 16 | number * 12 << 8 | (side ? 200 : 100));
}

static void write_pack(const char *folder, int levels)
{
    for (int level = 0; level < levels; level++) {
        for (int number = 0; number < TEXTURES; number++) {
            uint32_t *texels = textures[level][number].texels;
            texels[0] = texels[1] = color_of(level, number, 0) + 1;
            char path[1024];
            snprintf(path, sizeof path, "%s/%016llx.png", folder, pack_hash(2, 1, texels));
            require(tiny_png_write(path, REPLACEMENT_SIDE, color_of(level, number, 0),
                                   color_of(level, number, 1)),
                    "writing the pack");
        }
    }
}

static void set(C3D_ERSID state, void *value)
{
    require(ATI3DCIF_ContextSetState(context, state, value) == C3D_EC_OK, "setting a state");
}

#define SET(state, value) set(state, &(C3D_UINT32){value})

/* The depths follow the pixels. */
static uint32_t *enter_mode(struct mode mode)
{
    size_t count = (size_t)mode.width * (size_t)mode.height;
    uint32_t *pixels = calloc(count, sizeof(uint32_t) + sizeof(uint16_t));
    require(pixels, "allocating the screen");
    set(C3D_ERS_SURF_DRAW_PTR, &(void *){pixels});
    set(C3D_ERS_SURF_Z_PTR, &(void *){pixels + count});
    SET(C3D_ERS_SURF_DRAW_PITCH, mode.width);
    SET(C3D_ERS_SURF_Z_PITCH, mode.width);
    set(C3D_ERS_SURF_VPORT, &(C3D_RECT){.bottom = mode.height - 1, .right = mode.width - 1});
    return pixels;
}

static void draw_frame(const struct texture *level, int count)
{
    require(ATI3DCIF_RenderBegin(context) == C3D_EC_OK, "beginning a frame");
    for (int number = 0; number < count; number++) {
        C3D_VTCF corners[4];
        for (int i = 0; i < 4; i++) {
            int right = i % 2;
            int low = i / 2;
            corners[i] = (C3D_VTCF){(float)(TILE * (number + right)), (float)(TILE * low),
                                    .s = (float)right, .t = (float)low, .w = 1};
        }
        set(C3D_ERS_TMAP_SELECT, &(C3D_HTX){level[number].handle});
        ATI3DCIF_RenderPrimStrip(corners, 4);
    }
    require(ATI3DCIF_RenderEnd() == C3D_EC_OK, "ending a frame");
}

static void load_texture(struct texture *texture)
{
    C3D_TMAP map = {sizeof map, .apvLevels = {texture->texels}, .u32MaxMapXSizeLg2 = 1,
                    .eTexFormat = C3D_ETF_RGB8888};
    require(ATI3DCIF_TextureReg(&map, &texture->handle) == C3D_EC_OK, "making a texture");
}

/* Gives the most memory that any frame ended with. */
static double play(int level, uint32_t *pixels)
{
    double most = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
        memset(pixels, 0, sizeof *pixels * TEXTURES * TILE);
        draw_frame(textures[level], TEXTURES);
        for (int x = 0; x < TEXTURES * TILE; x++) {
            uint32_t expected = color_of(level, x / TILE, x % TILE >= TILE / 2);
            require(((pixels[x] ^ expected) & 0xFFFFFF) == 0, "a pixel is wrong");
        }
        double now = frame < 5 || frame % 20 == 0 ? resident_memory() : 0;
        most = now > most ? now : most;
    }
    return most;
}

/* Gives the memory of a process that has drawn, and holds next to nothing. */
static double start(const char *folder)
{
    static char settings[][1024] = {"TRIPTYCH_SCALE=4", "TRIPTYCH_TEXTURE_PACK="};
    strncat(settings[1], folder, 1000);
    putenv(settings[0]);
    putenv(settings[1]);
    require(ATI3DCIF_Init() == C3D_EC_OK, "starting");
    context = ATI3DCIF_ContextCreate();
    SET(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB8888);
    SET(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    SET(C3D_ERS_Z_CMP_FNC, C3D_EZCMP_ALWAYS);
    SET(C3D_ERS_TMAP_FILTER, C3D_ETFILT_MINPNT_MAGPNT);
    SET(C3D_ERS_PRIM_TYPE, C3D_EPRIM_QUAD);

    static struct texture plain;
    load_texture(&plain);
    set(C3D_ERS_TMAP_SELECT, &plain.handle);
    SET(C3D_ERS_TMAP_EN, TRUE);
    uint32_t *pixels = enter_mode((struct mode){8, 8});
    draw_frame(&plain, 1);
    free(pixels);
    return resident_memory();
}

int main(int argc, char **argv)
{
    int levels = argc > 2 ? (int)strtol(argv[2], NULL, 10) : MOST_LEVELS;
    bool keeps = argc > 3;
    require(argc > 1 && levels >= 2 && levels <= MOST_LEVELS, "usage: FOLDER [LEVELS [keep]]");
    const char *given = getenv("TRIPTYCH_MEMORY_BUDGET");
    double budget = given ? strtod(given, NULL) : sizeof(void *) == 4 ? 256 : 1024;
    write_pack(argv[1], levels);
    double idle = start(argv[1]);

    double after[MOST_LEVELS];
    double peak = 0;
    for (int level = 0; level < levels; level++) {
        uint32_t *pixels = enter_mode(modes[level % 4]);
        for (int number = 0; number < TEXTURES; number++)
            load_texture(&textures[level][number]);
        double most = play(level, pixels);
        peak = most > peak ? most : peak;
        after[level] = resident_memory();
        printf("level %2d: %4.0f MiB, and %4.0f at most\n", level + 1, after[level], most);
        fflush(stdout);
        for (int number = 0; !keeps && number < TEXTURES; number++)
            ATI3DCIF_TextureUnreg(textures[level][number].handle);
        free(pixels);
    }

    /* The largest mode's colour and depth: on the GPU, in the program and in the shadow. */
    double live = 800.0 * 600 * 6 * (SCALE * SCALE + 2) / (1 << 20);
    double growth = after[levels - 1] / after[1] - 1;
    printf(
        "idle %.0f MiB; peak %.0f MiB above it, against a budget of %.0f and %.0f live; the last "
        "level has %+.1f%% on the second\n",
        idle, peak - idle, budget, live, 100 * growth);
    require(peak - idle <= budget + live, "memory is over the budget");
    require(keeps || growth <= 0.1, "memory grows");
    ATI3DCIF_Term();
    return EXIT_SUCCESS;
}
