/* The benchmark's start on the Mac. */
#include "front_rave/mac/engine/system.h"
#include "tests/front_rave/mac/guest/crowd.h"
#include "tests/front_rave/mac/guest/tour.h"

uint32_t crowd_microseconds(void)
{
    uint32_t time[2];
    Microseconds(time);
    return time[1];
}

int main(void)
{
    uint32_t best, median;
    crowd_run(&(TQADevice){kQADeviceGDevice, {.gDevice = GetMainDevice()}}, &best, &median);
    say("best", best);
    say("median", median);
    return 0;
}
