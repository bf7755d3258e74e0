/* Loads the plug-in as uaenative.library does, on Linux or Windows: plugin_host FILE */
#include <stdio.h>
#include <stdlib.h>

#include "tests/front_warp3d/amiga/loader.h"
#include "tests/front_warp3d/amiga/mock_amiga.h"

#define REQUIRE(condition) require(condition, #condition, __LINE__)

/* A second range, whose end is not where its start implies. */
enum { SCATTERED_START = 0x00200000, SCATTERED_SIZE = 0x1000 };

static void *plugin;
static mock_host entry;

static void require(int holds, const char *text, int line)
{
    if (holds)
        return;
    fprintf(stderr, "%s:%d: %s\n", __FILE__, line, text);
    exit(EXIT_FAILURE);
}

static void *resolve(uint32_t address)
{
    static uint8_t scattered[2];
    if (address - SCATTERED_START < SCATTERED_SIZE)
        return &scattered[address != SCATTERED_START];
    /* The emulator would halt the 68k here. */
    REQUIRE(mock_map(NULL, address, 1) != NULL);
    return mock_map(NULL, address, 1);
}

static uintptr_t symbol(const char *name)
{
    return loader_find(plugin, name);
}

static void open_plugin(const char *path)
{
    plugin = loader_open(path);
    REQUIRE(plugin && symbol("uni_resolve") && symbol("uni_init") && symbol("triptych_warp3d"));
    REQUIRE(!symbol("W3D_DrawTriangle") && !symbol("tp_amiga_call"));
    *(void *(**)(uint32_t))symbol("uni_resolve") = resolve;
    REQUIRE(((int (*)(void))symbol("uni_init"))() == 0);
    entry = (mock_host)symbol("triptych_warp3d");
}

/* Leaves the context alive, and gives it. */
static uint32_t boot_and_draw(uint32_t rgb)
{
    REQUIRE(mock_boot(entry) != 0);
    uint32_t bitmap = mock_bitmap();
    uint32_t context = mock_context(bitmap);
    REQUIRE(mock_draw(context, rgb) == W3D_SUCCESS);
    REQUIRE(mock_pixel(bitmap, 0, 0) == (0xFF000000 | rgb));
    REQUIRE(mock_pixel(bitmap, TARGET_SIZE - 1, TARGET_SIZE - 2) == (0xFF000000 | rgb));
    return context;
}

static void check_ranges(uint32_t context)
{
    REQUIRE(CALL(OP_ADD_MEMORY, .a1 = SCATTERED_START, .d1 = SCATTERED_SIZE) == W3D_ILLEGALINPUT);
    REQUIRE(CALL(OP_ADD_MEMORY, .a1 = MOCK_START, .d1 = 0xFFFFFFFF) == W3D_ILLEGALINPUT);
    const uint32_t wild[] = {MOCK_WILD, SCATTERED_START, MOCK_START - 1, MOCK_END - 15};
    for (size_t i = 0; i < sizeof wild / sizeof wild[0]; i++)
        REQUIRE(CALL(OP_SetCurrentColor, .a0 = context, .a1 = wild[i]) == W3D_ILLEGALINPUT);
    REQUIRE(CALL(OP_SetCurrentColor, .a0 = context, .a1 = MOCK_END - 16) == W3D_SUCCESS);
}

int main(int count, char **arguments)
{
    REQUIRE(count == 2);
    open_plugin(arguments[1]);
    check_ranges(boot_and_draw(0xFF8000));

    /* The guest is reset, and then closes the plug-in, each time with a context alive. */
    uint32_t context = boot_and_draw(0x0080FF);
    REQUIRE(CALL(OP_DrawTriangle, .a0 = context, .a1 = mock_triangle(0, 0)) == W3D_SUCCESS);
    loader_close(plugin);

    open_plugin(arguments[1]);
    REQUIRE(CALL(OP_RESET, .d1 = AMIGA_PROTOCOL + 1) == W3D_NODRIVER);
    REQUIRE(CALL(OP_CheckDriver) == W3D_NODRIVER);
    boot_and_draw(0x20FF40);
    return EXIT_SUCCESS;
}
