/* Times a trace: the back-end and the driver, with the program's read-backs and no window. */
#include <inttypes.h>
#include <stdlib.h>

#include "tools/bench/measures.h"
#include "tools/bench/table.h"
#include "tools/cli/command.h"
#include "tools/cli/json.h"
#include "tools/trace/input.h"

struct timing {
    double median, longest, total;
};

static bool time_replay(const struct trace_input *input, const struct backend *backend,
                        struct timing *timing)
{
    struct player_options options = input_player_options();
    options.backend = backend;
    options.reads_back = true;
    struct player *player = player_open(input->file, &input->survey, options);
    if (!player)
        return false;

    size_t frames = input->survey.frames;
    double *times = bench_allocate(frames, sizeof *times);
    bool played = true;
    for (size_t frame = 0; played && frame < frames; frame++) {
        double start = now_milliseconds();
        played = player_run(player, 0) == PLAYER_FRAME && player_wait(player);
        times[frame] = now_milliseconds() - start;
        timing->total += times[frame];
    }
    timing->median = median(times, frames);
    timing->longest = times[frames - 1];
    free(times);
    player_close(player);
    return played;
}

static void print_timings(const struct trace_input *input, struct timing all, struct timing reading,
                          bool as_json)
{
    if (as_json) {
        fputs("{\"trace\": ", stdout);
        print_json_text(stdout, input->path);
        printf(", \"frames\": %" PRIu64 ", \"median_ms\": %.3f, \"longest_ms\": %.3f, "
               "\"total_ms\": %.3f, \"reading_median_ms\": %.3f}\n",
               input->survey.frames, all.median, all.longest, all.total, reading.median);
        return;
    }
    printf("%s: %" PRIu64 " frames\n%-32s%10s%10s%10s\n", input->path, input->survey.frames,
           "Frame time, ms", "median", "longest", "total");
    printf("%-32s%10.2f%10.2f%10.2f\n", "  replay", all.median, all.longest, all.total);
    printf("%-32s%10.2f%10.2f%10.2f\n", "  of which reading the file", reading.median,
           reading.longest, reading.total);
}

bool measure_trace(const char *path, bool as_json)
{
    struct trace_input input;
    if (!input_open(&input, path))
        return false;
    struct timing all = {0};
    struct timing reading = {0};
    bool timed = input_report(&input, true) && input_has_picture(&input) &&
                 time_replay(&input, &backend_drawing, &all) &&
                 time_replay(&input, &backend_null, &reading);
    if (timed)
        print_timings(&input, all, reading, as_json);
    input_close(&input);
    return timed;
}
