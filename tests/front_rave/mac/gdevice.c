/* Drawing on a GDevice, inside a clip region. */
#include <stdlib.h>

#include "tests/front_rave/mac/screen.h"

FIXTURE(screen_open, mock_close)

enum { END = 0x7FFF };

static const uint32_t bufferings[] = {kQAContext_None, kQAContext_DoubleBuffer};

static uint32_t clip_to(uint32_t region)
{
    return WORDS(kQAClipRgn, WORDS(region));
}

static bool in_window(int x, int y)
{
    return x >= 4 && x < 20 && y >= 6 && y < 16;
}

TEST_EACH(a_frame_is_on_the_screen_at_its_end, 2)
{
    assert_eq(fill(new_context(screen.device, WORDS(4, 20, 6, 16), 0, bufferings[_i])), kQANoErr);
    assert_screen(in_window);
    assert_eq(mock.dirty_count, 1);
    assert_eq(mock.dirty[0] << 24 | mock.dirty[1] << 16 | mock.dirty[2] << 8 | mock.dirty[3],
              0x04061410);
    assert_nothing_logged();
}

TEST_EACH(flushing_shows_a_single_buffer_or_the_front_of_two, 2)
{
    uint32_t context = new_screen_context(bufferings[_i]), v = put_triangle();
    CALL(setInt, context, kQATagGL_DrawBuffer, kQAGL_DrawBuffer_Front);
    CALL(renderStart, context);
    CALL(drawTriGouraud, context, v, v + 32, v + 64);
    CALL(flush, context);
    assert_screen(everywhere);
    assert_eq(mock.dirty_count, 1);
}

TEST(the_emulator_hears_only_of_what_reached_the_screen)
{
    uint32_t context = new_screen_context(kQAContext_DoubleBuffer);
    CALL(setInt, context, kQATag_DontSwap, 1);
    fill(context);
    assert_eq(mock.dirty_count, 0);
    CALL(swapBuffers, context, WORDS(4, 20, 6, 16));
    assert_screen(in_window);
    assert_eq(mock.dirty_count, 1);
    assert_eq(mock.dirty[0] << 24 | mock.dirty[1] << 16 | mock.dirty[2] << 8 | mock.dirty[3],
              0x04061410);
}

TEST(sixteen_bit_pixels_are_big_endian_555)
{
    uint32_t pixels = room(8), device = WORDS(kQADeviceGDevice, put_gdevice(pixels, 2, 2, 16));
    fill(new_context(device, WORDS(0, 2, 1, 2), 0, 0));
    assert_eq(peek(pixels, 4), 0);
    assert_eq(peek(pixels + 6, 2) & 0x7FFF, 31 << 10 | 16 << 5);
}

TEST(an_indexed_screen_has_no_engine)
{
    uint32_t device = WORDS(kQADeviceGDevice, put_gdevice(room(4), 2, 2, 8));
    assert_eq(CALL(QADeviceGetFirstEngine, device), 0);
    ck_assert(CALL(QADrawContextNew, device, WORDS(0, 2, 0, 2), 0, mock.engine, 0, room(4)) != 0);
}

TEST(a_null_device_is_the_main_screen)
{
    poke(0x8A4, 4, screen.gdevice);
    fill(new_context(0, WORDS(4, 20, 6, 16), 0, 0));
    assert_screen(in_window);
}

TEST_EACH(a_still_picture_repairs_what_other_windows_drew, 2)
{
    uint32_t context = new_screen_context(bufferings[_i]);
    fill(context);
    screen_erase();
    fill(context);
    assert_screen(everywhere);
}

static bool in_corner(int x, int y)
{
    return x < 5 && y >= 28;
}

TEST_EACH(a_window_may_hang_off_the_screen, 2)
{
    uint32_t clip = clip_to(SHORTS(10, 28, -100, 100, 5));
    fill(new_context(screen.device, WORDS(-10, 10, 20, 50), clip, bufferings[_i]));
    assert_screen(in_corner);
    assert_eq(mock.dirty[0], 0);
    assert_eq(mock.dirty[3], SCREEN_SIZE);
}

TEST(a_rectangular_region_clips)
{
    uint32_t clip = clip_to(SHORTS(10, 6, 4, 16, 20));
    fill(new_context(screen.device, WORDS(2, 30, 3, 30), clip, 0));
    assert_screen(in_window);
}

/* The whole screen is the target, and the 3D must not cover what lies in front of its window. */
TEST_EACH(the_hosts_picture_is_the_screen_at_the_scale_setting, 2)
{
    static uint8_t pixels[2 * SCREEN_SIZE][2 * SCREEN_SIZE][4];
    tp_set_option("scale", "2");
    uint32_t clip = clip_to(SHORTS(10, 6, 4, 16, 20));
    fill(new_context(screen.device, WORDS(2, 30, 3, 30), clip, bufferings[_i]));
    poke(screen.pixels + 4 * (8 * SCREEN_SIZE + 8), 4, 0xFFFFFF);
    const void *target = mock.host.map(NULL, screen.pixels, 4);
    ck_assert(tp_picture_pixels(target, pixels, sizeof pixels, NULL));
    for (int y = 0; y < 2 * SCREEN_SIZE; y++) {
        for (int x = 0; x < 2 * SCREEN_SIZE; x++) {
            uint32_t drawn = in_window(x / 2, y / 2) ? ORANGE : DESKTOP;
            assert_eq(pixels[y][x][0] << 16 | pixels[y][x][1] << 8 | pixels[y][x][2],
                      x / 2 == 8 && y / 2 == 8 ? 0xFFFFFF : drawn);
        }
    }
}

TEST(a_region_clips_the_front_of_a_scaled_context)
{
    uint32_t clip = clip_to(SHORTS(10, 6, 4, 16, 20));
    fill(new_context(screen.device, WORDS(0, 4, 0, 4, 2, 30, 3, 30), clip,
                     kQAContext_Scale | kQAContext_DoubleBuffer));
    assert_screen(in_window);
}

TEST(an_empty_region_hides_everything_and_a_null_one_nothing)
{
    fill(new_context(screen.device, WORDS(0, 32, 0, 32), clip_to(SHORTS(10, 0, 0, 0, 0)), 0));
    assert_screen(nowhere);
    fill(new_context(screen.device, WORDS(0, 32, 0, 32), WORDS(kQAClipRgn, 0), 0));
    assert_screen(everywhere);
}

static bool cells[SCREEN_SIZE][SCREEN_SIZE];

static bool in_cells(int x, int y)
{
    return x >= 0 && y >= 0 && x < SCREEN_SIZE && y < SCREEN_SIZE && cells[y][x];
}

static bool in_cells_and_window(int x, int y)
{
    return in_cells(x, y) && in_window(x, y);
}

/* As QuickDraw does: a point wherever an odd number of the four pixels round it are inside. */
static uint32_t put_region_of_cells(void)
{
    uint32_t values[(SCREEN_SIZE + 3) * (SCREEN_SIZE + 3)] = {0, 0, 0, SCREEN_SIZE, SCREEN_SIZE};
    size_t count = 5;
    for (int y = 0; y <= SCREEN_SIZE; y++) {
        values[count++] = y;
        for (int x = 0; x <= SCREEN_SIZE; x++) {
            if (in_cells(x, y) ^ in_cells(x - 1, y) ^ in_cells(x, y - 1) ^ in_cells(x - 1, y - 1))
                values[count++] = x;
        }
        values[count++] = END;
    }
    values[count++] = END;
    values[0] = 2 * count;
    return put_numbers(values, count, 2);
}

TEST(any_region_clips_exactly)
{
    unsigned seed = 1;
    for (int round = 0; round < 8; round++) {
        for (int i = 0; i < SCREEN_SIZE * SCREEN_SIZE; i++)
            cells[i / SCREEN_SIZE][i % SCREEN_SIZE] = rand_r(&seed) % 9 <= round;
        screen_erase();
        uint32_t clip = clip_to(put_region_of_cells());
        fill(new_context(screen.device, WORDS(4, 20, 6, 16), clip, bufferings[round % 2]));
        assert_screen(in_cells_and_window);
    }
}

TEST(a_region_without_an_end_is_refused)
{
    uint32_t clip = clip_to(SHORTS(18, 0, 0, 9, 9, 0, 0, 9, END)), output = WORDS(1);
    assert_eq(
        CALL(QADrawContextNew, screen.device, WORDS(0, 9, 0, 9), clip, mock.engine, 0, output),
        kQAParamErr);
    assert_logged("scan lines do not end");
    assert_eq(peek(output, 4), 0);
    assert_eq(mock.live_blocks, 0);
}

static uint32_t count_at_refcon(const uint32_t arguments[5])
{
    poke(arguments[1], 4, peek(arguments[1], 4) + 1);
    return 0;
}

TEST(another_display_mode_is_noticed_and_not_drawn_in)
{
    uint32_t context = new_screen_context(kQAContext_DoubleBuffer), notices = room(4);
    CALL(setNoticeMethod, context, kQAMethod_DisplayModeChanged, put_function(count_at_refcon),
         notices);
    uint32_t first_mode = peek(screen.gdevice, 4);
    poke(screen.gdevice, 4, peek(put_gdevice(screen.pixels, SCREEN_SIZE, SCREEN_SIZE, 16), 4));
    assert_eq(fill(context), kQADisplayModeUnsupported);
    assert_screen(nowhere);
    assert_eq(peek(notices, 4), 1);
    assert_eq(mock.dirty_count, 0);

    poke(screen.gdevice, 4, first_mode);
    assert_eq(fill(context), kQANoErr);
    assert_screen(everywhere);
    assert_eq(peek(notices, 4), 2);
}
