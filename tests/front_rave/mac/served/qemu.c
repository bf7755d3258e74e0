/* The engine as it is shipped, in QEMU, against the server as a player runs it. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/guest_memory.h"
#include "front_rave/mac/wire/wire.h"
#include "tests/front_rave/mac/served/rig.h"
#include "tests/support/files.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#define PROGRAMS(...) ((const struct mac_program[MAX_PROCESSES]){__VA_ARGS__})
#define AS_ATI "rave_engine = rage_pro\n"

FIXTURE(NULL, rig_stop)

/* Only the virtio port's memory may outlive the programs. */
static const char *await_clean_stop(enum way way)
{
    const char *transcript = qemu_await(STAND_IN_HAS_STOPPED);
    const char *wrong = strstr(transcript, "WRONG");
    ck_assert_msg(!wrong, "%.200s", wrong);
    assert_contains(strstr(transcript, STAND_IN_HAS_STOPPED), way == BY_SOCKET || way == BY_TCP
                                                                  ? "1 blocks and 0 files"
                                                                  : "0 blocks and 0 files");
    return transcript;
}

/* Runs a program on the embedded bridge, and gives what it printed. */
static const char *run_directly(const char *program, int depth, int frames)
{
    ck_assert_int_eq(run("'%s' --output direct.png --depth %d --frames %d '%s' '%s' 2>/dev/null",
                         MAC_HOST, depth, frames, MAC_LIBRARY, program),
                     0);
    return run_output();
}

/* QEMU and the example host widen five bits differently. */
static void assert_screen_is_as_direct(const char *program, int depth, int frames)
{
    struct picture served = qemu_screen();
    qemu_stop();
    run_directly(program, depth, frames);
    struct picture direct = picture_load(scratch_path("direct.png"));
    uint32_t mask = depth == 16 ? 0xF8F8F8 : 0xFFFFFF;
    int lit = 0;
    for (int i = 0; i < 640 * 480; i++) {
        lit += (served.pixels[i] & mask) != 0;
        if ((served.pixels[i] ^ direct.pixels[i]) & mask)
            ck_abort_msg("(%d, %d) is %06X, and %06X on the direct bridge", i % 640, i / 640,
                         served.pixels[i] & mask, direct.pixels[i] & mask);
    }
    ck_assert_int_ge(lit, 400 * 300);
    free(served.pixels);
    free(direct.pixels);
}

/* One gestalt differs, since NoCopy cannot cross a stream. */
static void assert_transcript_is_as_direct(const char *served, const char *program)
{
    enum { NO_COPY = 1 << 7 };
    int gestalts_that_differ = 0;
    for (const char *direct = run_directly(program, 32, 0); *direct;) {
        int length = (int)strcspn(direct, "\n") + 1;
        if (strncmp(served, direct, length) != 0) {
            ck_assert_msg(strncmp(served, "gestalt", 7) == 0 &&
                              strtoul(served + 8, NULL, 16) + NO_COPY ==
                                  strtoul(direct + 8, NULL, 16),
                          "\nserved: %.*sdirect: %.*s", length, served, length, direct);
            gestalts_that_differ++;
        }
        served += length;
        direct += length;
    }
    ck_assert_int_eq(gestalts_that_differ, 1);
}

TEST_EACH(every_call_and_every_kind_of_window_is_as_on_the_direct_bridge, 4)
{
    enum way way = _i / 2 ? BY_FILE : BY_SOCKET;
    int depth = _i % 2 ? 16 : 32;
    server_start(way, AS_ATI, NULL);
    qemu_start(way, depth, 0, PROGRAMS({.file = TOUR}, {.file = DESKTOP}));
    assert_transcript_is_as_direct(await_clean_stop(way), TOUR);
    const char *log = server_await("\"desktop\" has ended");
    assert_contains(log, "\"tour\" has started.\n\"tour\" has ended.\n\"desktop\" has "
                         "started.\n\"desktop\" has ended");
    assert_screen_is_as_direct(DESKTOP, depth, 0);
    ck_assert_int_eq(server_stop(SIGINT), 0);
}

TEST(the_demo_draws_over_tcp_with_scattered_pages_and_another_controller)
{
    server_start(BY_TCP, "", NULL);
    qemu_start(BY_TCP, 16, 30, PROGRAMS({.file = MAC_DEMO}));
    await_clean_stop(BY_TCP);
    assert_screen_is_as_direct(MAC_DEMO, 16, 30);
}

TEST_EACH(a_server_may_start_late_die_and_come_back, 2)
{
    enum way way = _i ? BY_FILE : BY_SOCKET;
    int depth = _i ? 16 : 32;
    qemu_start(way, depth, 0, PROGRAMS({.file = SURVIVOR}, {.file = TOUR}, {.file = DESKTOP}));
    qemu_await("No server is there");
    server_start(way, "", NULL);
    qemu_await("Drawing");
    server_stop(SIGKILL);
    qemu_await("The server is lost");
    server_start(way, AS_ATI, NULL);
    const char *transcript = await_clean_stop(way);
    assert_contains(transcript, "Drawing again\n");
    assert_transcript_is_as_direct(strstr(transcript, "Drawing again\n") + 14, TOUR);
    assert_screen_is_as_direct(DESKTOP, depth, 0);
}

TEST_EACH(the_mac_may_be_switched_off_in_mid_frame, 2)
{
    enum way way = _i ? BY_FILE : BY_SOCKET;
    server_start(way, "", NULL);
    qemu_start(way, 16, 0, PROGRAMS({.file = CROWD}));
    server_await("\"crowd\" has started");
    qemu_stop();
    qemu_start(way, 16, 0, PROGRAMS({.file = PATIENT}, {.file = MAC_DIAGNOSTIC}));
    assert_contains(await_clean_stop(way), "All is well");
    assert_contains(server_await("\"Triptych Check\" has ended"), "\"crowd\" has ended");
}

TEST_EACH(programs_run_at_once_and_their_mistakes_are_logged, 2)
{
    static const char *const mistakes[] = {"a vertex is NULL",    "the count 4294967295",
                                           "dropped 1 triangles", "not one of the guest's textures",
                                           "pixel type 98",       "a side must be",
                                           "cannot be 99",        "never published"};
    enum way way = _i ? BY_FILE : BY_SOCKET;
    server_start(way, "[awkward]\nrave_reread_textures = on\n", NULL);
    qemu_start(way, 32, 5, PROGRAMS({.file = AWKWARD}, {.file = MAC_DEMO, .starts_inside = true}));
    assert_contains(await_clean_stop(way), "The end");
    const char *log = server_await("\"awkward\" has ended");
    assert_contains(log,
                    "\"RAVE Demo\" has started.\n\"RAVE Demo\" has ended.\n\"awkward\" has ended");
    size_t lines = 0;
    for (const char *at = log; (at = strstr(at + 1, "\ntriptych"));)
        lines++;
    for (size_t i = 0; i < COUNT_OF(mistakes); i++)
        assert_contains(log, mistakes[i]);
    ck_assert_msg(lines == COUNT_OF(mistakes), "%s", log);
    assert_screen_is_as_direct(MAC_DEMO, 32, 5);
}

/* Counts the packets that awaited a reply, which are all still in the file. */
static int waits_in(int frames)
{
    server_start(BY_FILE, "", NULL);
    qemu_start(BY_FILE, 16, frames, PROGRAMS({.file = ORDINARY}));
    await_clean_stop(BY_FILE);
    uint8_t *file = file_load(scratch_path(LINK_FILE_NAME), NULL), *ring = file + LINK_UP_RING;
    rig_stop();
    int waits = 0;
    for (size_t at = 0; at < LINK_RING_BYTES - 4 * WIRE_HEADER_WORDS; at += 4)
        waits += load_be32(ring + at) == WIRE_REQUEST && load_be32(ring + at + 4 * WIRE_SERIAL);
    free(file);
    return waits;
}

TEST(an_ordinary_frame_waits_once)
{
    int waits = waits_in(2);
    ck_assert_int_eq(waits_in(12), waits + 10);
}

TEST(only_programs_that_a_setting_names_hear_of_ati)
{
    server_start(BY_SOCKET, "[Abcd]\nrave_engine = radeon\n", NULL);
    qemu_start(BY_SOCKET, 16, 0,
               PROGRAMS({.file = IDENTITY, .name = "Nanosaur\xAA", .creator = 0x4E616E4F},
                        {.file = IDENTITY}, {.file = IDENTITY, .creator = 0x41626364}));
    assert_contains(await_clean_stop(BY_SOCKET), "vendor 00000001\nengine 00000004\n"
                                                 "vendor 54726970\nengine 00000001\n"
                                                 "vendor 00000001\nengine 00000006\n");
    server_await("\"Nanosaur\xE2\x84\xA2\" has ended");
    struct stat status;
    ck_assert(stat(scratch_path("socket"), &status) == 0 && (status.st_mode & 0777) == 0600);
}

TEST(the_diagnostic_names_the_step_that_fails)
{
    qemu_start(NO_WAY, 16, 1,
               PROGRAMS({.file = MAC_DIAGNOSTIC, .lacks_engine = true}, {.file = MAC_DIAGNOSTIC},
                        {.file = MAC_DEMO}));
    const char *transcript = await_clean_stop(NO_WAY);
    assert_contains(transcript, "1. Engine loaded (error -2804): NO\n");
    assert_contains(transcript, "2. Listed by the manager: yes\n3. Device found: NO\n");
    assert_contains(transcript, "Beep");
    qemu_stop();

    qemu_start(BY_SOCKET, 16, 0, PROGRAMS({.file = MAC_DIAGNOSTIC}));
    assert_contains(await_clean_stop(BY_SOCKET), "(virtio port): yes\n4. Server answers: NO\nRun");
    qemu_stop();

    server_start(BY_FILE, "", NULL);
    server_signal(SIGSTOP);
    qemu_start(BY_FILE, 16, 0, PROGRAMS({.file = MAC_DIAGNOSTIC}));
    assert_contains(await_clean_stop(BY_FILE),
                    "(shared file): yes\n4. Server answers: NO\nIt is silent");
}

TEST(settings_reach_a_served_program)
{
    server_start(BY_SOCKET, "[RAVE Demo]\nscale = 2\nmsaa = 4\ntrace = served.trace\n", NULL);
    qemu_start(BY_SOCKET, 32, 20, PROGRAMS({.file = MAC_DEMO}));
    await_clean_stop(BY_SOCKET);
    server_await("\"RAVE Demo\" has ended");
    setenv("TRIPTYCH_SCALE", "2", 1);
    setenv("TRIPTYCH_MSAA", "4", 1);
    assert_screen_is_as_direct(MAC_DEMO, 32, 20);
    unsetenv("TRIPTYCH_SCALE");
    unsetenv("TRIPTYCH_MSAA");

    ck_assert_int_eq(run("triptych replay served.trace --output last.png"), 0);
    struct picture replayed = picture_load(scratch_path("last.png"));
    ck_assert_int_eq(replayed.width * 3, replayed.height * 4);
    assert_rgb(picture_at(replayed, 0, 0), argb_of(0, 0, 0.2, 1), 1);
    free(replayed.pixels);
}

/* The cube covers less than half of the demo's dark blue, which at twice the size is 800x600. */
TEST(a_window_shows_the_scaled_picture)
{
    display_start();
    server_start(BY_SOCKET, "scale = 2\n", "--window");
    qemu_start(BY_SOCKET, 32, INT32_MAX, PROGRAMS({.file = MAC_DEMO}));
    display_await(0x000033, 800 * 600 / 2);
    ck_assert_int_eq(server_stop(SIGTERM), 0);
}

TEST_EACH(a_server_that_is_alone_says_what_to_do, NO_WAY)
{
    server_start(_i, "", NULL);
    server_await(_i == BY_FILE ? "extfs /" : "has not been started with these options yet");
}

/* Otherwise the Mac would take the server for a silent one, and stand still while it waits. */
TEST(closing_the_servers_terminal_tells_the_guest)
{
    signal(SIGHUP, SIG_DFL);
    server_start(BY_FILE, "", NULL);
    ck_assert_int_eq(server_stop(SIGHUP), 0);
    uint32_t *header = file_load(scratch_path(LINK_FILE_NAME), NULL);
    ck_assert_uint_eq(header[LINK_SERVER], 0);
    free(header);
}

TEST(the_shared_file_is_one_servers_and_the_users_alone)
{
    server_start(BY_FILE, "", NULL);
    struct stat status;
    ck_assert(stat(scratch_path(LINK_FILE_NAME), &status) == 0 && (status.st_mode & 0777) == 0600);
    assert_run(1, "another server is using it", "triptych serve --folder .");
    assert_run(1, "cannot use missing/" LINK_FILE_NAME, "triptych serve --folder missing");
    assert_run(2, "only one of", "triptych serve --folder . --port 1");

    /* A guest can do this to it. */
    ck_assert_int_eq(truncate(scratch_path(LINK_FILE_NAME), 0), 0);
    server_await("is damaged");
    qemu_start(BY_FILE, 16, 0, PROGRAMS({.file = PATIENT}, {.file = MAC_DIAGNOSTIC}));
    assert_contains(await_clean_stop(BY_FILE), "All is well");
}
