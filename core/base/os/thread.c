#include "core/base/os/thread.h"

#ifdef _WIN32
#include <windows.h>

/* A game expects no messages inside a call, so an ordinary wait for a frame answers none. */
enum { SLICE_NANOSECONDS = 10000000, USUAL_WAIT_MILLISECONDS = 40, LONG_WAIT_MILLISECONDS = 250 };

static _Thread_local bool is_answering;
static _Thread_local DWORD waiting_since, last_slice;

/* A procedure that waits for us holds up the sender of its message, who may be the very thread that
 * it waits for. */
static void answer_messages(void)
{
    DWORD now = GetTickCount();
    if (!waiting_since || now - last_slice > LONG_WAIT_MILLISECONDS)
        waiting_since = now;
    last_slice = now;
    if (now - waiting_since > LONG_WAIT_MILLISECONDS && InSendMessage())
        ReplyMessage(0);
    if (is_answering || now - waiting_since < USUAL_WAIT_MILLISECONDS)
        return;
    is_answering = true;
    PeekMessageA(&(MSG){0}, NULL, 0, 0, PM_NOREMOVE | PM_QS_SENDMESSAGE);
    is_answering = false;
}

void thread_wait(pthread_cond_t *condition, pthread_mutex_t *mutex)
{
    const struct timespec slice = {0, SLICE_NANOSECONDS};
    if (pthread_cond_timedwait_relative_np(condition, mutex, &slice) == 0) {
        waiting_since = 0;
        return;
    }
    pthread_mutex_unlock(mutex);
    answer_messages();
    pthread_mutex_lock(mutex);
}

bool thread_is_waiting(void)
{
    return is_answering;
}
#endif
