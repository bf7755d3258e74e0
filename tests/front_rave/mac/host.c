/* PowerPC programs, run in the example host. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <triptych/mac.h>

#include "tests/front_rave/mac/guest/tour.h"
#include "tests/support/harness.h"
#include "tests/support/picture.h"
#include "tests/support/shell.h"

#define HOST QUOTED(MAC_HOST) " --output screen.png "
#define HOST_WITH_RAVE HOST QUOTED(MAC_LIBRARY) " "
#define DEMO " " QUOTED(MAC_DEMO)

static const char *unread;

void tour_print(const char *line)
{
    size_t length = strcspn(unread, "\n");
    if (strlen(line) != length || strncmp(line, unread, length) != 0 || strstr(line, "WRONG"))
        ck_abort_msg("\nnative: %s\nMac:    %.*s", line, (int)length, unread);
    unread += length + (unread[length] != 0);
}

TEST(the_mac_sees_the_same_pixels_and_results_as_a_native_program)
{
    ck_assert_int_eq(run(HOST_WITH_RAVE QUOTED(TOUR)), 0);
    unread = run_output();
    tour_run();
    ck_assert_str_eq(unread, "");
}

TEST(the_programs_make_every_call)
{
    assert_run(0, "call ", "for program in '%s' '%s'; do %s \"$program\" || exit; done >/dev/null",
               TOUR, CARELESS, HOST_WITH_RAVE "--list-calls");
    for (uint32_t number = 0; tp_mac_call_name(number); number++) {
        char line[64];
        snprintf(line, sizeof line, "call %s\n", tp_mac_call_name(number));
        bool is_the_emulators = strcmp(tp_mac_call_name(number), "nameProgram") == 0;
        ck_assert_msg(strstr(run_output(), line) || is_the_emulators, "no %s", line);
    }
}

TEST(a_careless_program_still_draws)
{
    assert_run(0, "a vertex at 0xDEADBEEF", HOST_WITH_RAVE QUOTED(CARELESS));
    struct picture screen = picture_load(scratch_path("screen.png"));
    assert_rgb(picture_at(screen, 0, 0), GREEN, 0);
    assert_rgb(picture_at(screen, 7, 7), GREEN, 0);
    assert_rgb(picture_at(screen, 8, 7), 0, 0);
    free(screen.pixels);
}

/* In its first frame the cube shows one face, blue chequers lit by 1.1, 95 pixels each way from the
 * middle. `left` and `top` place the window. */
static void assert_first_frame(const char *file, int left, int top, int tolerance)
{
    struct picture picture = picture_load(scratch_path(file));
    const double grey = 16 / 31.0;
    assert_rgb(picture_at(picture, left, top), argb_of(0, 0, 0.2, 1), tolerance);
    assert_rgb(picture_at(picture, left + 399, top + 299), argb_of(0, 0, 0.2, 1), tolerance);
    assert_rgb(picture_at(picture, left + 224, top + 126), argb_of(0.44, 0.66, 1, 1), tolerance);
    assert_rgb(picture_at(picture, left + 224, top + 174),
               argb_of(0.44 * grey, 0.66 * grey, 1.1 * grey, 1), tolerance);
    if (left)
        assert_rgb(picture_at(picture, left - 1, top), 0, 0);
    free(picture.pixels);
}

TEST(the_demo_draws_in_its_window_at_both_depths)
{
    assert_run(0, "", HOST_WITH_RAVE "--frames 1" DEMO);
    assert_first_frame("screen.png", 120, 90, 1);
    assert_run(0, "", HOST_WITH_RAVE "--frames 1 --depth 16" DEMO);
    assert_first_frame("screen.png", 120, 90, 8);
}

TEST(the_demo_shows_in_a_window)
{
    assert_run(0, "", "xvfb-run -a " QUOTED(MAC_HOST) " --frames 3 " QUOTED(MAC_LIBRARY) DEMO);
}

TEST(a_trace_from_the_mac_replays_natively)
{
    assert_run(0, "", "TRIPTYCH_TRACE=mac.trace " HOST_WITH_RAVE "--frames 20" DEMO);
    assert_run(0, "", "triptych replay mac.trace --output last.png >/dev/null");
    struct picture screen = picture_load(scratch_path("screen.png"));
    struct picture replayed = picture_load(scratch_path("last.png"));
    ck_assert(replayed.width == screen.width && replayed.height == screen.height);
    int differences = 0;
    for (int i = 0; i < screen.width * screen.height; i++)
        differences += ((screen.pixels[i] ^ replayed.pixels[i]) & WHITE) != 0;
    assert_rgb(picture_at(replayed, 120, 90), argb_of(0, 0, 0.2, 1), 1);
    ck_assert_int_eq(differences, 0);
    free(screen.pixels);
    free(replayed.pixels);
}

TEST(the_trap_can_be_an_opcode_of_sheepshavers)
{
    assert_run(0, "", HOST "--frames 1 --trap " OTHER_TRAP " " QUOTED(OTHER_LIBRARY) DEMO);
    assert_first_frame("screen.png", 120, 90, 1);
    assert_run(1, "not the trap", HOST "--trap 0x44000002 " QUOTED(OTHER_LIBRARY) DEMO);
}

TEST(a_program_finds_out_that_rave_is_missing)
{
    assert_run(0, "", HOST DEMO);
    struct picture screen = picture_load(scratch_path("screen.png"));
    assert_rgb(picture_at(screen, 320, 240), 0, 0);
    free(screen.pixels);
}

TEST(the_host_explains_what_it_cannot_run)
{
    assert_run(1, "cannot load missing: No such file", HOST "missing");
    assert_run(1, "not PowerPC code", HOST QUOTED(MAC_HOST));
    assert_run(1, "must be a program", HOST_WITH_RAVE);
    assert_run(2, "Usage", HOST_WITH_RAVE "--depth 8" DEMO);
}
