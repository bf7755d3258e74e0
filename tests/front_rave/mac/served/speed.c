/* A benchmark: what a frame costs through QEMU, beyond what it costs a native program. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "tests/front_rave/mac/guest/crowd.h"
#include "tests/front_rave/mac/guest/tour.h"
#include "tests/front_rave/mac/served/rig.h"
#include "tests/support/harness.h"

FIXTURE(NULL, rig_stop)

static clockid_t timed_by;

uint32_t crowd_microseconds(void)
{
    struct timespec now;
    clock_gettime(timed_by, &now);
    return (uint32_t)(now.tv_sec * 1000000 + now.tv_nsec / 1000);
}

void tour_print(const char *line)
{
    puts(line);
}

static double milliseconds_after(const char *label)
{
    double time =
        (double)strtoul(strstr(qemu_await(label), label) + strlen(label), NULL, 16) / 1000;
    ck_assert(time > 0);
    return time;
}

/* Gives the median. */
static double time_natively(const char *label, clockid_t clock)
{
    static uint16_t pixels[480][640];
    uint32_t best, median;
    timed_by = clock;
    crowd_run(&(TQADevice){kQADeviceMemory, {{2L * 640, kQAPixel_RGB16, 640, 480, pixels}}}, &best,
              &median);
    ck_assert_uint_gt(best, 0);
    printf("%-22s %8.1f %8.1f\n", label, best / 1000.0, median / 1000.0);
    return median / 1000.0;
}

TEST_EACH(a_frame_of_5000_triangles, 2)
{
    static const char *const ways[] = {"virtio, Unix socket", "shared file",
                                       "TCP, scattered pages"};
    tp_set_option("backend", _i ? "null" : NULL);
    printf("\n%-22s %8s %8s %8s\n", _i ? "Nothing drawn, ms" : "Drawn, ms", "best", "median",
           "added");
    double native = time_natively("native", CLOCK_MONOTONIC);
    time_natively("native, CPU time", CLOCK_PROCESS_CPUTIME_ID);
    for (enum way way = 0; way < NO_WAY; way++) {
        server_start(way, _i ? "backend = null\n" : "", NULL);
        qemu_start(way, 16, 0, (const struct mac_program[MAX_PROCESSES]){{.file = CROWD}});
        double through = milliseconds_after("median");
        printf("%-22s %8.1f %8.1f %8.1f\n", ways[way], milliseconds_after("best"), through,
               through - native);
        rig_stop();
    }
    fflush(stdout);
}
