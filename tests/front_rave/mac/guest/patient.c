/* Waits until the engine has a server. */
#include "front_rave/mac/programs/toolbox.h"

int main(void)
{
    const TQADevice screen = {kQADeviceGDevice, {.gDevice = GetMainDevice()}};
    while (!QADeviceGetFirstEngine(&screen))
        continue;
    return 0;
}
