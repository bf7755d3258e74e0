/* A benchmark: what a frame costs through QEMU, beyond what it costs a native program. */
#include <stdio.h>
#include <stdlib.h>

#include "core/base/os/clock.h"
#include "tests/front_rave/mac/guest/crowd.h"
#include "tests/front_rave/mac/guest/tour.h"
#include "tests/front_rave/mac/served/rig.h"
#include "tests/support/harness.h"

FIXTURE(NULL, rig_stop)

uint32_t crowd_microseconds(void)
{
    return (uint32_t)(clock_nanoseconds() / 1000);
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

TEST_EACH(a_frame_of_5000_triangles, 2)
{
    static const char *const ways[] = {"virtio, Unix socket", "shared file",
                                       "TCP, scattered pages"};
    static uint16_t pixels[480][640];
    uint32_t best, median;
    tp_set_option("backend", _i ? "null" : NULL);
    crowd_run(&(TQADevice){kQADeviceMemory, {{2L * 640, kQAPixel_RGB16, 640, 480, pixels}}}, &best,
              &median);
    ck_assert_uint_gt(best, 0);
    printf("\n%-22s %8s %8s %8s\n", _i ? "Nothing drawn, ms" : "Drawn, ms", "best", "median",
           "added");
    printf("%-22s %8.1f %8.1f\n", "native", best / 1000.0, median / 1000.0);
    for (enum way way = 0; way < NO_WAY; way++) {
        server_start(way, _i ? "backend = null\n" : "", NULL);
        qemu_start(way, 16, 0, (const struct mac_program[MAX_PROCESSES]){{.file = CROWD}});
        double through = milliseconds_after("median");
        printf("%-22s %8.1f %8.1f %8.1f\n", ways[way], milliseconds_after("best"), through,
               through - median / 1000.0);
        rig_stop();
    }
    fflush(stdout);
}
