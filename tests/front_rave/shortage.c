/* A wait for the GPU fails when memory has run out on its thread. The linker sends the front-end's
 * waits here, so that one of them can. */
#include "core/device.h"
#include "tests/front_rave/rig.h"

USE_RIG()

static bool next_wait_fails;

static bool reported(bool succeeded)
{
    bool fails = next_wait_fails;
    next_wait_fails = false;
    return succeeded && !fails;
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names. */
bool __real_surface_publish(surface_id id);
bool __wrap_surface_publish(surface_id id);
bool __real_stream_finish(void);
bool __wrap_stream_finish(void);

bool __wrap_surface_publish(surface_id id)
{
    return reported(__real_surface_publish(id));
}

bool __wrap_stream_finish(void)
{
    return reported(__real_stream_finish());
}
/* NOLINTEND(bugprone-reserved-identifier) */

#define expect_shortage(call) (next_wait_fails = true, expect_equal(call, kQAOutOfMemory))

TEST_EACH(sync_reports_it_and_so_does_the_end_of_that_frame_alone, 2)
{
    open_screen(_i ? kQAContext_DoubleBuffer : kQAContext_None);
    begin();
    expect_shortage(QASync(context));
    expect_equal(QARenderEnd(context, NULL), kQAOutOfMemory);
    expect_color(gouraud_frame(whole_quad(0.5F, RED)), RED);
}

TEST(whatever_shows_or_lends_pixels_reports_it)
{
    TQAPixelBuffer colors;
    TQAZBuffer depths;
    begin();
    expect_shortage(QAFlush(context));
    begin();
    expect_shortage(QASwapBuffers(context, NULL));
    begin();
    expect_shortage(QARenderEnd(context, NULL));
    begin();
    expect_shortage(QAAccessZBuffer(context, &depths));
    expect_shortage(QAAccessDrawBuffer(context, &colors));
    expect_ok(QAAccessDrawBuffer(context, &colors));
    expect_shortage(QAAccessDrawBufferEnd(context, NULL));
    expect_color(gouraud_frame(whole_quad(0.5F, RED)), RED);
}
