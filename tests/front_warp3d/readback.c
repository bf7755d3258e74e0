/* The `warp3d_readback` setting. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static const char *const choices[] = {"flush", "unlock", "frame"};

static void flush(void)
{
    ok(W3D_Flush(context));
}

static void unlock(void)
{
    W3D_UnLockHardware(context);
}

static void end_frame(void)
{
    W3D_FlushFrame(context);
}

static void wait_idle(void)
{
    W3D_WaitIdle(context);
}

static void set_target(void)
{
    ok(W3D_SetDrawRegionWBM(context, &bitmap, NULL));
}

TEST_EACH(each_choice_reads_back_from_its_own_call_on, COUNT_OF(choices))
{
    void (*const calls[])(void) = {flush, unlock, end_frame, wait_idle, set_target};
    tp_set_option("warp3d_readback", choices[_i]);
    for (int i = 0; i < (int)COUNT_OF(calls); i++) {
        ok(W3D_LockHardware(context));
        fill(BLACK | (1U + i));
        calls[i]();
        expect_equal(memory[3][3][3] == 1 + i, i >= _i);
    }
}

static void write_blue(int x)
{
    memcpy(memory[0][x], (UBYTE[]){255, 0, 0, 255}, 4);
}

TEST_EACH(the_programs_pixels_keep_their_place_among_the_draws, COUNT_OF(choices))
{
    tp_set_option("warp3d_readback", choices[_i]);
    write_blue(0);
    draw_quad(quad_of(0, 0, 8, 1, RED), NULL);
    flush();
    write_blue(1);
    write_blue(3);
    draw_quad(quad_of(3, 0, 5, 1, GREEN), NULL);
    flush();
    write_blue(4);
    write_blue(7);
    write_blue(9);
    end_frame();
    expect_row(0, "RBRGBRRB.B.");
}

static uint64_t read_backs_of_a_frame(int flushes)
{
    uint64_t before = tp_counter_total(TP_COUNTER_READBACKS);
    for (int i = 0; i < flushes; i++) {
        fill(i % 2 ? RED : GREEN);
        flush();
    }
    end_frame();
    return tp_counter_total(TP_COUNTER_READBACKS) - before;
}

TEST(more_than_20_in_a_frame_name_the_setting_once)
{
    expect_equal(read_backs_of_a_frame(20), 20);
    expect_equal(read_backs_of_a_frame(20), 20);
    tp_set_option("warp3d_readback", "frame");
    expect_equal(read_backs_of_a_frame(100), 1);
    assert_nothing_logged();

    tp_set_option("warp3d_readback", "flush");
    read_backs_of_a_frame(21);
    assert_logged("warp3d_readback");
    read_backs_of_a_frame(21);
}
