/* A transcript's lines, on the Mac. */
#include "front_rave/mac/programs/toolbox.h"
#include "tests/front_rave/mac/guest/tour.h"

void tour_print(const char *line)
{
    unsigned char text[256] = {0};
    while (*line)
        text[++text[0]] = *line++;
    DebugStr(text);
}
