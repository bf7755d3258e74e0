/* PowerPC programs, run in the example host. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <triptych/mac.h>

#include "tests/front_rave/mac/guest/tour.h"
#include "tests/support/harness.h"
#include "tests/support/picture.h"

#define QUOTED(path) " '" path "'"

/* What a command printed. */
static char output[1 << 18], errors[1 << 16];

static void read_all(FILE *file, char *text, size_t size)
{
    ck_assert_ptr_nonnull(file);
    size_t length = fread(text, 1, size, file);
    ck_assert_uint_lt(length, size);
    text[length] = 0;
}

/* Runs in the scratch folder, and gives the exit status. */
static int run(const char *command)
{
    char line[4096];
    snprintf(line, sizeof line, "cd '%s' && %s 2>errors", scratch_path(""), command);
    FILE *pipe = popen(line, "r");
    read_all(pipe, output, sizeof output);
    int status = pclose(pipe);
    FILE *file = fopen(scratch_path("errors"), "r");
    read_all(file, errors, sizeof errors);
    fclose(file);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

#define HOST QUOTED(MAC_HOST) " --output screen.png"
#define HOST_WITH_RAVE HOST QUOTED(MAC_LIBRARY)

static void assert_runs(const char *command, int status, const char *complaint)
{
    int actual = run(command);
    ck_assert_msg(actual == status && (*complaint ? strstr(errors, complaint) != NULL : !*errors),
                  "status %d: %.2000s", actual, errors);
}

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
    assert_runs(HOST_WITH_RAVE QUOTED(TOUR), 0, "");
    unread = output;
    tour_run();
    ck_assert_str_eq(unread, "");
}

TEST(the_programs_make_every_call)
{
    assert_runs("(" HOST_WITH_RAVE
                " --list-calls" QUOTED(TOUR) " &&" HOST_WITH_RAVE
                                             " --list-calls" QUOTED(CARELESS) ")",
                0, "call ");
    for (uint32_t number = 0; tp_mac_call_name(number); number++) {
        char line[64];
        snprintf(line, sizeof line, "call %s\n", tp_mac_call_name(number));
        bool is_the_emulators = strcmp(tp_mac_call_name(number), "nameProgram") == 0;
        ck_assert_msg(strstr(errors, line) || is_the_emulators, "no %s", line);
    }
}

TEST(a_careless_program_still_draws)
{
    assert_runs(HOST_WITH_RAVE QUOTED(CARELESS), 0, "a vertex at 0xDEADBEEF");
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
    assert_runs(HOST_WITH_RAVE " --frames 1" QUOTED(MAC_DEMO), 0, "");
    assert_first_frame("screen.png", 120, 90, 1);
    assert_runs(HOST_WITH_RAVE " --frames 1 --depth 16" QUOTED(MAC_DEMO), 0, "");
    assert_first_frame("screen.png", 120, 90, 8);
}

TEST(the_demo_shows_in_a_window)
{
    assert_runs("xvfb-run -a" QUOTED(MAC_HOST) " --frames 3" QUOTED(MAC_LIBRARY) QUOTED(MAC_DEMO),
                0, "");
}

TEST(a_trace_from_the_mac_replays_natively)
{
    assert_runs("TRIPTYCH_TRACE=mac.trace" HOST_WITH_RAVE " --frames 20" QUOTED(MAC_DEMO), 0, "");
    assert_runs(QUOTED(TRIPTYCH) " replay mac.trace --output last.png", 0, "");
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
    assert_runs(HOST " --frames 1 --trap " OTHER_TRAP QUOTED(OTHER_LIBRARY) QUOTED(MAC_DEMO), 0,
                "");
    assert_first_frame("screen.png", 120, 90, 1);
    assert_runs(HOST " --trap 0x44000002" QUOTED(OTHER_LIBRARY) QUOTED(MAC_DEMO), 1,
                "not the trap");
}

TEST(a_program_finds_out_that_rave_is_missing)
{
    assert_runs(HOST QUOTED(MAC_DEMO), 0, "");
    struct picture screen = picture_load(scratch_path("screen.png"));
    assert_rgb(picture_at(screen, 320, 240), 0, 0);
    free(screen.pixels);
}

TEST(the_host_explains_what_it_cannot_run)
{
    assert_runs(HOST " missing", 1, "cannot load missing: No such file");
    assert_runs(HOST QUOTED(MAC_HOST), 1, "not PowerPC code");
    assert_runs(HOST_WITH_RAVE, 1, "must be a program");
    assert_runs(HOST_WITH_RAVE " --depth 8" QUOTED(MAC_DEMO), 2, "Usage");
}
