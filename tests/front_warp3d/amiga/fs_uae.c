/* Warp3D.library and the plug-in inside FS-UAE. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/front_warp3d/amiga/emulator.h"
#include "tests/front_warp3d/amiga/exercise.h"
#include "tests/front_warp3d/amiga/probe.h"
#include "tests/front_warp3d/amiga/repeats.h"
#include "tests/support/harness.h"

#define LIBRARY PRODUCT "/Warp3D.library"
#define DEMO PRODUCT "/TriptychDemo"

static void stop(void)
{
    emulator_stop();
}

FIXTURE(NULL, stop)

static void assert_report_is_empty(void)
{
    size_t size;
    char *report = emulator_await_file("report", &size);
    ck_assert_msg(size == 0, "the 68k expected:\n%s", report);
    free(report);
}

static void assert_log_has(const char *text)
{
    size_t size;
    char *log = read_file(emulator_log_path(), &size);
    ck_assert_msg(strstr(log, text), "\"%s\" is not in the log:\n%s", text, log);
    free(log);
}

/* --- The exercise, natively and on the 68k --- */

static UBYTE native_pixels[2][EXERCISE_WIDTH * EXERCISE_HEIGHT * 4];
static struct transcript native;

static void show(int buffer)
{
    (void)buffer;
}

static void keep(int buffer, const void *pixels, ULONG size)
{
    ck_assert(pixels == native_pixels[buffer] && size <= sizeof native_pixels[buffer]);
}

static void exercise_natively(ULONG format, int pixel_size)
{
    memset(native_pixels, 0, sizeof native_pixels);
    W3D_Bitmap bitmaps[2];
    for (int i = 0; i < 2; i++)
        bitmaps[i] = (W3D_Bitmap){EXERCISE_WIDTH * pixel_size, EXERCISE_WIDTH, EXERCISE_HEIGHT,
                                  format, native_pixels[i]};
    struct stage stage = {{(struct BitMap *)&bitmaps[0], (struct BitMap *)&bitmaps[1]}, show, keep};
    exercise(&stage, &native);
    ck_assert(native.count < COUNT_OF(native.notes));
    for (ULONG i = 0; i < native.count; i++) {
        const struct note *note = &native.notes[i];
        if (note->must_be_zero && note->value)
            ck_abort_msg("exercise.c:%u gave %d natively\n%s", note->line, (int)note->value,
                         messages_take());
    }
}

static void assert_same_transcript(char letter)
{
    size_t size;
    struct note *guest = emulator_await_file((char[]){letter, 't', '\0'}, &size);
    for (size_t i = 0; i < native.count && i < size / sizeof *guest; i++) {
        ULONG value = __builtin_bswap32(guest[i].value);
        if (value != native.notes[i].value)
            ck_abort_msg("exercise.c:%u gave 0x%x on the 68k and 0x%x natively",
                         native.notes[i].line, value, native.notes[i].value);
    }
    ck_assert_uint_eq(size, native.count * sizeof *guest);
    free(guest);
}

static void assert_same_pixels(char letter, int buffer, size_t pixel_size)
{
    size_t size;
    UBYTE *guest = emulator_await_file((char[]){letter, (char)('0' + buffer), '\0'}, &size);
    ck_assert_uint_eq(size, pixel_size * EXERCISE_WIDTH * EXERCISE_HEIGHT);
    for (size_t i = 0; i < size; i++) {
        if (guest[i] != native_pixels[buffer][i])
            ck_abort_msg("buffer %d at %zu bytes a pixel differs at %zu, %zu", buffer, pixel_size,
                         i / pixel_size % EXERCISE_WIDTH, i / pixel_size / EXERCISE_WIDTH);
    }
    free(guest);
}

/* From the native run in W3D_FMT_B8G8R8A8. */
static uint32_t native_rgb(int buffer, int x, int y)
{
    const UBYTE *pixel = &native_pixels[buffer][(size_t)4 * (y * EXERCISE_WIDTH + x)];
    return (uint32_t)pixel[2] << 16 | pixel[1] << 8 | pixel[0];
}

/* Equal pictures would prove little if both were blank. */
static void assert_every_tile_is_drawn(void)
{
    for (int tile = 0; tile < EXERCISE_TILES; tile++) {
        int left = EXERCISE_MARGIN + tile % EXERCISE_TILES_ACROSS * EXERCISE_TILE;
        int top = EXERCISE_MARGIN + tile / EXERCISE_TILES_ACROSS * EXERCISE_TILE;
        int drawn = 0;
        for (int i = 0; i < EXERCISE_TILE * EXERCISE_TILE; i++)
            drawn += native_rgb(0, left + i % EXERCISE_TILE, top + i / EXERCISE_TILE) !=
                     (EXERCISE_BACKGROUND & 0xFFFFFF);
        ck_assert_msg(drawn > 200, "tile %d has only %d pixels", tile, drawn);
    }
    assert_rgb(native_rgb(1, 64, 64), 0xFF0000, 0);
    assert_rgb(native_rgb(0, 64, 64), 0xFFFF00, 0);
}

static int shows_native_picture(struct picture picture, int margin)
{
    if (picture.width != EXERCISE_WIDTH || picture.height != EXERCISE_HEIGHT)
        return 0;
    for (int y = margin; y < EXERCISE_HEIGHT - 2 * margin; y++) {
        for (int x = margin; x < EXERCISE_WIDTH - margin; x++) {
            if ((picture_at(picture, x, y) & 0xFFFFFF) != native_rgb(0, x, y))
                return 0;
        }
    }
    return 1;
}

/* The margins hold the mouse pointer and FS-UAE's notices. */
static int screen_is_right(struct picture picture)
{
    return shows_native_picture(picture, EXERCISE_MARGIN);
}

static void assert_trace_replays(void)
{
    char command[8192];
    snprintf(command, sizeof command, "'%s' replay '%s' --output '%s'", TRIPTYCH,
             emulator_trace_path(), scratch_path("replayed.png"));
    ck_assert_int_eq(system(command), 0);
    struct picture picture = picture_load(scratch_path("replayed.png"));
    ck_assert_msg(shows_native_picture(picture, 0), "the trace replays to another picture");
    free(picture.pixels);
}

static void assert_same_history(void)
{
    static struct history expected;
    if (!expected.steps[REPEATED_CALLS - 1].checksum)
        repeat_calls(&expected);
    messages_take();
    size_t size;
    struct history *guest = emulator_await_file("history", &size);
    ck_assert_uint_eq(size, sizeof expected);
    for (int i = 0; i < REPEATED_CALLS; i++) {
        ULONG result = __builtin_bswap32(guest->steps[i].result);
        if (result != expected.steps[i].result ||
            __builtin_bswap32(guest->steps[i].checksum) != expected.steps[i].checksum)
            ck_abort_msg("call %d of repeats.c, of kind %u, gave %d on the 68k and %d natively, or "
                         "other fields or pixels",
                         i, expected.steps[i].kind, (int)result, (int)expected.steps[i].result);
    }
    free(guest);
}

static const char *const stand_ins[] = {GUESTS "/cybergraphics.library",
                                        GUESTS "/Picasso96API.library"};

TEST_EACH(a_68k_program_draws_what_a_native_one_does, COUNT_OF(stand_ins))
{
    /* The second boot is also the one without the JIT. */
    emulator_start(&(struct machine){GUESTS "/on_board",
                                     LIBRARY,
                                     {stand_ins[_i], _i ? NULL : GUESTS "/asl.library"},
                                     PLUGIN,
                                     {_i ? "--jit_compiler=0" : NULL}});
    assert_report_is_empty();
    assert_same_history();

    const ULONG formats[] = {W3D_FMT_CLUT, W3D_FMT_R5G6B5, W3D_FMT_B8G8R8A8};
    for (int i = 0; i < 3; i++) {
        exercise_natively(formats[i], 1 << i);
        assert_same_transcript((char)('a' + i));
        assert_same_pixels((char)('a' + i), 0, 1 << i);
        assert_same_pixels((char)('a' + i), 1, 1 << i);
    }
    assert_every_tile_is_drawn();
    emulator_await_picture(screen_is_right);
    assert_log_has("W3D_DrawTriangle: the triangle at 0x6a000000 is outside the Amiga's memory");
    ck_assert_int_eq(emulator_stop(), 0);
    assert_trace_replays();
}

/* --- Host calls and dirty pages --- */

TEST(the_library_makes_few_calls_and_marks_the_pages_that_were_drawn)
{
    use_settings_text("warp3d_mode = 320x240\n[program]\nwarp3d_mode = 800x600x8\n");
    /* The probe cannot share the handler of page faults with the JIT. */
    emulator_start(&(struct machine){GUESTS "/counted",
                                     LIBRARY,
                                     {stand_ins[0], GUESTS "/asl.library", GUESTS "/agl.library"},
                                     GUESTS "/probe.so",
                                     {"--jit_compiler=0"}});
    assert_report_is_empty();
    size_t size;
    uint32_t *figures = emulator_await_file("figures", &size);
    for (int i = 0; i < FIGURE_COUNT; i++)
        figures[i] = __builtin_bswap32(figures[i]);
    printf("StormMesa's 100 sprites: %u host calls and %u read-backs; %u calls in the first frame\n"
           "5,000 triangles: %u host calls\n",
           figures[SPRITE_CALLS], figures[SPRITE_READ_BACKS], figures[FIRST_SPRITE_CALLS],
           figures[TRIANGLE_CALLS]);
    ck_assert(figures[SPRITE_CALLS] <= 50 && figures[SPRITE_READ_BACKS] <= 2);
    ck_assert(figures[TRIANGLE_CALLS] <= 50);
    free(figures);
}

/* --- Without a driver --- */

TEST(no_plugin_means_no_driver)
{
    emulator_start(&(struct machine){.program = GUESTS "/no_driver", .library = LIBRARY});
    assert_report_is_empty();
}

TEST(no_uaenative_library_means_no_driver)
{
    emulator_start(
        &(struct machine){GUESTS "/no_driver", LIBRARY, {0}, PLUGIN, {"--uaenative_library=0"}});
    assert_report_is_empty();
}

TEST(no_fpu_means_no_driver)
{
    emulator_start(&(struct machine){
        GUESTS "/no_driver", LIBRARY, {0}, PLUGIN, {"--cpu=68020", "--fpu=0", "--jit_compiler=0"}});
    assert_report_is_empty();
}

TEST(another_release_means_no_driver)
{
    emulator_start(
        &(struct machine){GUESTS "/no_driver", GUESTS "/mismatched.library", {0}, PLUGIN, {0}});
    assert_report_is_empty();
    assert_log_has("speaks protocol 0");
}

/* --- The demo --- */

static int shows_cube(struct picture picture)
{
    const uint32_t background = 0xFF102040;
    uint32_t middle = picture_at(picture, picture.width / 2, picture.height * 2 / 5);
    return argb_is_near(picture_at(picture, picture.width / 8, picture.height / 2), background,
                        8) &&
           !argb_is_near(middle, background, 24);
}

/* Quitting in mid-frame must not crash the emulator either. */
TEST_EACH(the_demo_shows_its_cube_with_and_without_a_board, 2)
{
    emulator_start(&(struct machine){DEMO, LIBRARY, {_i ? stand_ins[0] : NULL}, PLUGIN, {0}});
    emulator_await_picture(shows_cube);
    ck_assert_int_eq(emulator_stop(), 0);
}
