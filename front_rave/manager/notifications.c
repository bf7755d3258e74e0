/* Draw-notification procedures. No source says when one is called, so none ever is. */
#include "core/base/handle.h"
#include "front_rave/manager/manager.h"

static struct handle_table registrations;

TQAError QARegisterDrawNotificationProc(Rect *globalRect, TQADrawNotificationProcPtr proc,
                                        long refCon, TQADrawNotificationProcRefNum *refNum)
{
    CORE_LOCK_SCOPE();
    (void)globalRect;
    (void)refCon;
    if (!proc || !refNum)
        return REFUSE(kQAParamErr, __func__, "the procedure or the output is NULL");
    *refNum = (long)handle_add(&registrations, &registrations);
    return *refNum ? kQANoErr : kQAOutOfMemory;
}

TQAError QAUnregisterDrawNotificationProc(TQADrawNotificationProcRefNum refNum)
{
    CORE_LOCK_SCOPE();
    if (!handle_remove(&registrations, (uint32_t)refNum))
        return REFUSE(kQAParamErr, __func__, "%ld is not registered", refNum);
    return kQANoErr;
}
