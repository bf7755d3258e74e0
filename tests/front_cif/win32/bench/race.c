/* Times the DLLs and the floor in turn, and leaves the outcome in a file beside this program. Both
 * may draw a frame after its call has returned, so they take turns by rounds of several frames, and
 * a round's time runs until its last frame is in the window. */
#include <stdio.h>

#include "core/base/os/clock.h"
#include "tests/front_cif/win32/bench/presenter.h"

static const struct presenter *const presenters[SIDES] = {&floor_presenter, &dll_presenter};
static struct outcome outcome;

static void time_round(const struct workload *workload, enum side side, int round)
{
    keep_waiting(0);
    double cpu_start = cpu_milliseconds();
    int64_t start = clock_nanoseconds();
    for (int frame = 0; frame < FRAMES_IN_ROUND; frame++)
        presenters[side]->show_frame(workload, frame % POSES);
    presenters[side]->finish();
    outcome.milliseconds[side][round] =
        (double)(clock_nanoseconds() - start) / 1e6 / FRAMES_IN_ROUND;
    outcome.cpu_milliseconds[side][round] = (cpu_milliseconds() - cpu_start) / FRAMES_IN_ROUND;
}

static void take_screenshot(HWND window, uint32_t *pixels)
{
    WINDOWINFO place = {.cbSize = sizeof place};
    GetWindowInfo(window, &place);
    BITMAPINFO layout = {.bmiHeader = {sizeof layout.bmiHeader, VIEW_WIDTH, -VIEW_HEIGHT,
                                       .biPlanes = 1, .biBitCount = 32}};
    void *copied = NULL;
    HDC copy = CreateCompatibleDC(NULL);
    SelectObject(copy, CreateDIBSection(NULL, &layout, DIB_RGB_COLORS, &copied, NULL, 0));
    EXPECT(copied && BitBlt(copy, 0, 0, VIEW_WIDTH, VIEW_HEIGHT, REAL("user32", GetDC)(NULL),
                            place.rcClient.left, place.rcClient.top, SRCCOPY));
    GdiFlush();
    memcpy(pixels, copied, sizeof outcome.screenshots[0]);
}

TEST(the_race_is_run)
{
    const struct workload *workload = workload_create(PRESENTING_RECIPE, false);
    HWND windows[SIDES];
    for (int side = 0; side < SIDES; side++) {
        windows[side] = presenters[side]->open(workload);
        time_round(workload, side, 0); /* To warm up. */
    }
    for (int round = 0; round < ROUNDS; round++) {
        for (int turn = 0; turn < SIDES; turn++)
            time_round(workload, (round + turn) % SIDES, round);
    }
    for (int side = 0; side < SIDES; side++)
        take_screenshot(windows[side], outcome.screenshots[side]);
    snprintf(outcome.renderer, sizeof outcome.renderer, "%s", floor_renderer());

    FILE *file = fopen(beside_program("race.outcome"), "wb");
    EXPECT(file && fwrite(&outcome, sizeof outcome, 1, file) == 1 && fclose(file) == 0);
}
