#include "core/stream/wait.h"

#include "core/stream/batch.h"
#include "core/stream/queue.h"

static struct device_info info;

struct device_info *device_info(void)
{
    return &info;
}

void stream_flush(void)
{
    batch_submit();
}

bool stream_confirm(void)
{
    batch_submit();
    bool succeeded = queue_wait();
    batch_next_chunk(); /* Nothing goes, but the open chunk gets the size that follows a wait. */
    info.failures += !succeeded;
    return succeeded;
}

void stream_drain(void)
{
    info.has_unreported_failure |= !stream_confirm();
}

bool stream_finish(void)
{
    stream_drain();
    bool succeeded = !info.has_unreported_failure;
    info.has_unreported_failure = false;
    return succeeded;
}

bool stream_is_idle(void)
{
    batch_submit();
    return queue_is_idle();
}

unsigned stream_restarts(void)
{
    return info.backend.restarts ? *info.backend.restarts : 0;
}

unsigned stream_failures(void)
{
    return info.failures + stream_restarts();
}
