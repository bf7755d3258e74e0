/* Drawing in places far apart, on a target of a game's size. */
#include <string.h>

#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

enum { WIDTH = 640, HEIGHT = 480 };

static void open_large(enum scene_api api, enum scene_format format)
{
    stage_open_as(api, (struct scene_target_desc){WIDTH, HEIGHT, .format = format});
    scene_lock(stage);
    scene_unlock(stage);
    scene_set_state(stage, &(struct scene_state){.depth_test = SCENE_LEQUAL});
}

TEST_EACH_API(two_far_corners_cost_only_themselves_and_one_wait)
{
    enum { LOCKS = 100, SIDE = 3 };
    open_large(_i, SCENE_RGB565);
    uint64_t bytes = tp_counter_total(TP_COUNTER_READBACK_BYTES);
    uint64_t waits = tp_counter_total(TP_COUNTER_READBACKS);
    for (int i = 0; i < LOCKS; i++) {
        stage_fill((struct scene_rect){i, 0, SIDE, SIDE}, RED);
        stage_fill((struct scene_rect){WIDTH - SIDE - i, HEIGHT - SIDE, SIDE, SIDE}, BLUE);
        scene_lock(stage);
        assert_rgb(stage_pixel(i + SIDE - 1, SIDE - 1), RED, 0);
        assert_rgb(stage_pixel(WIDTH - SIDE - i, HEIGHT - SIDE), BLUE, 0);
        scene_unlock(stage);
    }
    ck_assert_uint_eq(tp_counter_total(TP_COUNTER_READBACKS) - waits, LOCKS);
    /* Four bytes of colour, and at most as many of depth. */
    ck_assert_uint_le(tp_counter_total(TP_COUNTER_READBACK_BYTES) - bytes,
                      LOCKS * 2 * SIDE * SIDE * 8);
    scene_end_frame(stage);
}

static uint32_t expected[HEIGHT][WIDTH];

static int below(uint32_t *seed, int limit)
{
    *seed = *seed * 1664525 + 1013904223;
    return (int)((*seed >> 8) % (uint32_t)limit);
}

/* Dots, and bars that cross each other. */
static void fill_at_random(uint32_t *seed)
{
    static const uint32_t colors[] = {RED, GREEN, BLUE, WHITE, MAGENTA};
    int shape = below(seed, 8);
    struct scene_rect area = {.width = 1 + below(seed, shape == 0 ? WIDTH : 9),
                              .height = 1 + below(seed, shape == 1 ? HEIGHT : 9)};
    area.x = below(seed, WIDTH - area.width + 1);
    area.y = below(seed, HEIGHT - area.height + 1);
    uint32_t color = colors[below(seed, COUNT_OF(colors))];
    stage_fill(area, color);
    for (int i = 0; i < area.width * area.height; i++)
        expected[area.y + i / area.width][area.x + i % area.width] = color & 0xFFFFFF;
}

static void check_every_pixel(void)
{
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        if ((stage_pixel(i % WIDTH, i / WIDTH) & 0xFFFFFF) != expected[i / WIDTH][i % WIDTH])
            ck_abort_msg("the pixel at %d, %d is wrong", i % WIDTH, i / WIDTH);
    }
}

TEST_EACH_API(any_number_of_places_arrive_among_the_programs_own_pixels)
{
    static const int counts[] = {2, 5, 17, 60, 300};
    uint32_t seed = (uint32_t)_i;
    tp_set_option("scale", _i == SCENE_CIF ? "2" : "1");
    memset(expected, 0, sizeof expected);
    open_large(_i, _i == SCENE_WARP3D ? SCENE_ARGB8888 : SCENE_RGB565);
    for (size_t round = 0; round < COUNT_OF(counts); round++) {
        for (int i = 0; i < counts[round]; i++)
            fill_at_random(&seed);
        scene_lock(stage);
        check_every_pixel();
        for (int i = 0; i < 20; i++) {
            int x = below(&seed, WIDTH);
            int y = below(&seed, HEIGHT);
            stage_poke(x, y, WHITE);
            expected[y][x] = WHITE & 0xFFFFFF;
        }
        scene_unlock(stage);
    }
    scene_end_frame(stage);
}
