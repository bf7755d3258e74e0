/* Says which engine a program is told that it has. */
#include "tests/front_rave/mac/guest/tour.h"

int main(void)
{
    const TQAEngine *engine = QADeviceGetFirstEngine(NULL);
    long vendor = 0, id = 0;
    QAEngineGestalt(engine, kQAGestalt_VendorID, &vendor);
    QAEngineGestalt(engine, kQAGestalt_EngineID, &id);
    say("vendor", vendor);
    say("engine", id);
    return 0;
}
