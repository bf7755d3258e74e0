/* Usage: judge_race OUTCOME
 * Prints race.exe's figures, if both screenshots agree with the reference rasteriser. */
#include <stdio.h>

#include "tests/front_cif/win32/bench/outcome.h"
#include "tools/cli/command.h"

static struct outcome outcome;

static uint16_t nearest_565(uint32_t rgb)
{
    uint32_t red = ((rgb >> 16 & 0xFF) * 31 + 127) / 255;
    uint32_t green = ((rgb >> 8 & 0xFF) * 63 + 127) / 255;
    uint32_t blue = ((rgb & 0xFF) * 31 + 127) / 255;
    return (uint16_t)(red << 11 | green << 5 | blue);
}

static bool screenshots_are_right(void)
{
    static uint16_t pixels[SIDES][VIEW_HEIGHT * VIEW_WIDTH];
    for (int side = 0; side < SIDES; side++) {
        for (size_t i = 0; i < COUNT_OF(pixels[side]); i++)
            pixels[side][i] = nearest_565(outcome.screenshots[side][i]);
    }
    const struct scene_pixels pictures[CONTENDER_COUNT] = {
        [FLOOR] = {pixels[SIDE_FLOOR], VIEW_WIDTH * sizeof(uint16_t)},
        [FIRST_API + SCENE_CIF] = {pixels[SIDE_DLLS], VIEW_WIDTH * sizeof(uint16_t)},
    };
    struct workload *workload = workload_create(PRESENTING_RECIPE, false);
    bool right = check_pictures(workload, LAST_POSE, pictures);
    workload_destroy(workload);
    return right;
}

static void print_row(const char *name, double times[SIDES][ROUNDS], const char *note)
{
    double floor = median(times[SIDE_FLOOR], ROUNDS);
    double dlls = median(times[SIDE_DLLS], ROUNDS);
    printf("%-28s %8.2f %8.2f %8.2f%s\n", name, floor, dlls, dlls / floor, note);
}

int main(int argc, char **argv)
{
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    bool was_read = file && fread(&outcome, sizeof outcome, 1, file) == 1;
    if (file)
        fclose(file);
    if (!was_read)
        return command_fail("judge_race needs the file that race.exe writes");
    if (!screenshots_are_right())
        return 1;

    printf("Presenting under Wine with %s\nMedians of %d rounds of %d frames\n\n", outcome.renderer,
           ROUNDS, FRAMES_IN_ROUND);
    printf("%-28s %8s %8s %8s\n", "", "floor", "DLLs", "ratio");
    print_row("Frame time, ms", outcome.milliseconds, "  target: at most 1.20");
    print_row("CPU time of all threads, ms", outcome.cpu_milliseconds, "");
    return 0;
}
