/* The tour's start on the Mac. */
#include "tests/front_rave/mac/guest/tour.h"

int main(void)
{
    tour_run();
    return 0;
}
