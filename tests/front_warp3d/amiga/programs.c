/* Each Amiga program gets its own section of the settings. */
#include <string.h>

#include "tests/front_warp3d/amiga/fixture.h"

FIXTURE(start_bridge, stop_bridge)

static void name_program(const char *names, uint32_t size)
{
    uint32_t address = mock_zeros(size);
    memcpy(mock_map(NULL, address, size), names, size);
    assert_ok(OP_NAME_PROGRAM, .a1 = address, .d1 = size);
}

#define NAME_PROGRAM(names) name_program(names, sizeof(names))

static bool can_stipple(void)
{
    return CALL(OP_Query, .a0 = context, .d0 = W3D_Q_DRAW_POLY_ST) == W3D_FULLY_SUPPORTED;
}

TEST(two_programs_in_turn_get_their_own_sections_above_the_emulators)
{
    use_settings_text("[First]\nwarp3d_stipple = off\nfps_limit = 1\n"
                      "[Zw\xC3\xB6lf]\nfps_limit = 2\n"
                      "[amiga_bridge]\nfps_limit = 3\noverlay = on\n");
    NAME_PROGRAM("Work:Games/FIRST\0dos.library");
    ck_assert(!can_stipple());
    assert_option("fps_limit", "1");
    assert_option("overlay", "on");

    NAME_PROGRAM("Zw\xF6lf.040\0dos.library");
    ck_assert(can_stipple());
    assert_option("fps_limit", "2");

    tp_amiga_reset(amiga);
    assert_option("fps_limit", "3");
}

TEST(a_library_has_its_preset_and_the_user_overrides_it)
{
    tp_set_option("log_level", "info");
    NAME_PROGRAM("gears\0dos.library\0agl.library");
    ck_assert(strstr(messages_take(), "the preset [agl.library] sets warp3d_stipple = off"));
    ck_assert(!can_stipple());

    use_settings_text("warp3d_stipple = on\n[gears]\nmsaa = 2\n[agl.library]\nmsaa = 4\nscale = 2\n"
                      "[dos]\nscale = 3\n");
    ck_assert(can_stipple());
    assert_option("msaa", "2");
    assert_option("scale", "2");
}

TEST(a_hostile_name_reaches_the_log_short_and_harmless)
{
    char name[3 * AMIGA_NAMES_SIZE];
    memset(name, 'x', sizeof name);
    memcpy(name, (const char[]){'%', 'n', '\n', 0x1B}, 4);
    tp_set_option("log_level", "info");
    name_program(name, sizeof name);
    ck_assert_int_eq(messages_count(), 1);
    const char *line = messages_take();
    ck_assert(strstr(line, "\"%n??xx") && strlen(line) < 200);
    assert_refused("outside", OP_NAME_PROGRAM, .a1 = MOCK_END - 2, .d1 = 100);
}
