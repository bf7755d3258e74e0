/* The trace of each version that there has been must show the same picture for ever. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/trace/replayed.h"
#include "tests/trace/sample.h"

#define RECORD "TRIPTYCH_BACKEND=null TRIPTYCH_TRACE=sample.trace " QUOTED(RECORD_SAMPLE)

static const uint32_t background = 0xFF304050;

static uint32_t opaque(double red, double green, double blue)
{
    return argb_of(red, green, blue, 1);
}

/* BT.601, with studio range. */
static uint32_t from_yuv(int y, int u, int v)
{
    double luma = (y - 16) / 219.0;
    double red = luma + 1.402 * (v - 128) / 224;
    double blue = luma + 1.772 * (u - 128) / 224;
    return opaque(red, (luma - 0.299 * red - 0.114 * blue) / 0.587, blue);
}

/* 2 (1 - diffuse) constant, mixed with the tint by an alpha of 3/4, plus the specular. */
static double combined(double diffuse, double constant, double tint, double specular)
{
    return 2 * (1 - diffuse) * constant * 0.75 + tint * 0.25 + specular;
}

static uint32_t expected_in(int cell)
{
    const uint32_t orange = opaque(1, 0.5, 0.25);
    const uint32_t cells[CELL_COUNT] = {
        [CELL_DIFFUSE] = orange,
        [CELL_NEWEST_LAYER] = 0xFF102000 + 10 * 16,
        [CELL_OLDEST_LAYER] = 0xFF102000 + 10 * 1,
        [CELL_BILINEAR] = mixed(0xFFA0C0E0, 0xFF204060, 0.75),
        [CELL_BORDER] = 0xFF123456,
        [CELL_MIPMAP] = 0xFF6633CC,
        [CELL_KEY_KEPT] = 0xFF204060,
        [CELL_KEY_DROPPED] = background,
        [CELL_PALETTE] = 0xFF7010A0,
        [CELL_CODE_BOOK] = 0xFF10E070,
        [CELL_YUV] = from_yuv(120, 100, 160),
        [CELL_GATHER] = opaque(60 / 255.0, 120 / 255.0, 180 / 255.0),
        [CELL_COMBINERS] = opaque(combined(1, 0.1, 0.8, 0.1), combined(0.5, 0.2, 0.4, 0),
                                  combined(0.25, 0.3, 0, 0.2)),
        [CELL_LINEAR_FOG] = mixed(0xFF0000FF, orange, (11.0 - 4) / (11 - 1)),
        [CELL_EXP_FOG] = mixed(0xFF0000FF, orange, exp(-0.5 * 2)),
        [CELL_ALPHA_TEST] = orange,
        [CELL_BLEND] = mixed(background, orange, 0.75),
        [CELL_LOGIC] = background ^ 0xFF3300,
        [CELL_CHANNEL_MASK] = background | 0xFF0000,
        [CELL_DEPTH] = orange,
        [CELL_STENCIL] = orange,
        [CELL_STIPPLE_SET] = orange,
        [CELL_STIPPLE_CLEAR] = background,
        [CELL_CAPTURE] = 0xFF11AA77,
        [CELL_DEPTH_COMPARE] = opaque(0.7 <= 0.75, 0.7 <= 0.75, 0.7 <= 0.75),
        [CELL_COPY] = 0xFFEEAA77,
        [CELL_CLEAR] = 0xFF654321,
        [CELL_OWN_PIXELS] = 0xFFABCDEF,
        [CELL_CUT_OUT] = mixed(0xFF000000, 0xFF204060, 0.75),
    };
    return cells[cell];
}

/* One step allows for a driver that rounds a half the other way. */
static void assert_cells(struct picture picture, int scale, int cell_count)
{
    ck_assert(picture.width == scale * SAMPLE_WIDTH && picture.height == scale * SAMPLE_HEIGHT);
    int side = scale * CELL_SIZE;
    for (int cell = 0; cell < SAMPLE_WIDTH * SAMPLE_HEIGHT / (CELL_SIZE * CELL_SIZE); cell++) {
        uint32_t expected = cell < cell_count ? expected_in(cell) : background;
        for (int i = 0; i < side * side; i++) {
            uint32_t actual = picture_at(picture, cell % CELLS_ACROSS * side + i % side,
                                         cell / CELLS_ACROSS * side + i / side);
            if (!argb_is_near(actual, expected, 1))
                ck_abort_msg("cell %d has %08X, and not %08X", cell, actual, expected);
        }
    }
}

static void assert_sample(struct picture picture, int scale)
{
    assert_cells(picture, scale, CELL_COUNT);
}

TEST(the_version_1_trace_shows_what_the_formulas_give)
{
    assert_cells(replayed(KEPT_TRACE, ""), 1, CELL_CUT_OUT);
    assert_cells(replayed(KEPT_TRACE " --scale 3", ""), 3, CELL_CUT_OUT);
}

TEST(the_version_2_trace_shows_what_the_formulas_give)
{
    assert_sample(replayed(QUOTED(SOURCE_ROOT "/tests/trace/corpus/version-2.trace"), ""), 1);
}

TEST(the_version_1_trace_has_every_command)
{
    assert_run(0, "17\n",
               "triptych dump " KEPT_TRACE " | grep -o '^  [a-z][a-z_]*' | sort -u | wc -l");
    assert_run(0, "start: version=1 ", "triptych dump --totals " KEPT_TRACE);
}

TEST(two_runs_of_the_device_make_one_trace_in_place_of_an_older_one)
{
    assert_run(0, "", "echo older > sample.trace; " RECORD "; " RECORD);
    assert_run(0, "total: frames=3 ", "triptych dump --totals sample.trace");
    assert_plain(replayed("sample.trace --frame 1", ""), SAMPLE_WIDTH, SAMPLE_HEIGHT, 0xFFC00000);
    assert_sample(replayed("sample.trace", ""), 1);
}

TEST(a_trace_replays_at_its_own_scale_unless_the_user_gives_one)
{
    assert_run(0, "", "TRIPTYCH_SCALE=2 " RECORD);
    assert_sample(replayed("sample.trace", ""), 2);
    assert_run(0, "", "TRIPTYCH_SCALE=1 triptych replay sample.trace --output small.png");
    struct picture small = picture_load(scratch_path("small.png"));
    assert_sample(small, 1);
    free(small.pixels);
}

TEST(a_crash_leaves_every_whole_frame)
{
    ck_assert_int_ne(run(RECORD " crash"), 0);
    struct picture picture = replayed("sample.trace", "warning: sample.trace: offset ");
    ck_assert(strstr(run_output(), "cut short") && strstr(run_output(), "last whole frame is 2"));
    assert_plain(picture, SAMPLE_WIDTH, SAMPLE_HEIGHT, background);

    picture = replayed("sample.trace --draw 1", "cut short");
    assert_argb(picture_at(picture, 0, 0), expected_in(CELL_DIFFUSE), 1);
}

TEST(a_program_that_exits_without_shutting_down_loses_nothing)
{
    assert_run(0, "", RECORD " exit");
    assert_sample(replayed("sample.trace", "did not shut down; the last whole frame is 3"), 1);
}

/* The limit is in blocks of 512 bytes, and makes each later write fail as a full disk does. */
TEST(a_full_disk_stops_the_trace_and_not_the_program)
{
    assert_run(0, "the trace stops here, and the program goes on", "ulimit -f 4; " RECORD);
    ck_assert_ptr_eq(strchr(run_output(), '\n'), strrchr(run_output(), '\n'));
    assert_plain(replayed("sample.trace", "cut short inside a record"), SAMPLE_WIDTH, SAMPLE_HEIGHT,
                 background);
}
