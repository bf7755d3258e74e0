/* The order of the tour. */
#include "tests/front_rave/mac/guest/tour.h"

void tour_run(void)
{
    tour_own_engine = QADeviceGetFirstEngine(NULL);
    tour_manager();
    tour_geometry();
    tour_images();
    tour_buffers();
    tour_engine();
    tour_print("The end");
}
