#include "core/stream/guard.h"

#ifdef _WIN32
/* Windows has no fork, and ends other threads before it unloads anything. */
const struct backend *guard_wrap(const struct backend *backend)
{
    return backend;
}

void guard_watch_thread(void)
{
}
#else
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "core/base/counters.h"
#include "core/base/log.h"
#include "core/base/os/clock.h"
#include "core/base/os/lock.h"
#include "core/stream/queue.h"

enum { LONGEST_WAIT_SECONDS = 10, POLLS_PER_SECOND = 1000 };

static const struct backend *inner;
static atomic_bool has_started, is_exiting, is_in_driver;
static atomic_bool has_driver, has_parents_driver;

/* A child that was forked in the middle of atexit() would hang in exit(). */
static pthread_mutex_t registering = PTHREAD_MUTEX_INITIALIZER;

/* --- Exit --- */

/* It takes no lock, since exit() may come from a signal handler or a callback. The queue is waited
 * for so that a trace gets what was submitted. */
static void leave_driver_for_good(void)
{
    if (atomic_exchange(&is_exiting, true) || queue_is_render_thread())
        return;
    uint64_t submitted = queue_submitted();
    for (int polls = 0; polls < LONGEST_WAIT_SECONDS * POLLS_PER_SECOND; polls++) {
        if (!is_in_driver && queue_executed() >= submitted)
            return;
        clock_sleep(NANOSECONDS_PER_SECOND / POLLS_PER_SECOND);
    }
}

/* The last handler to be registered runs first, and a driver adds its own as it goes. */
static void become_first_handler(void)
{
    pthread_mutex_lock(&registering);
    if (!is_exiting)
        atexit(leave_driver_for_good);
    pthread_mutex_unlock(&registering);
}

#ifdef __GLIBC__
/* NOLINTBEGIN(bugprone-reserved-identifier): glibc chooses these names. */
extern void *__dso_handle;
__attribute__((weak)) int __cxa_thread_atexit_impl(void (*function)(void *), void *argument,
                                                   void *library);
/* NOLINTEND(bugprone-reserved-identifier) */

static void at_thread_end(void *unused)
{
    (void)unused;
    become_first_handler();
}

/* exit() runs its thread's destructors before any handler. */
void guard_watch_thread(void)
{
    static _Thread_local bool is_watched;
    if (!is_watched && __cxa_thread_atexit_impl)
        __cxa_thread_atexit_impl(at_thread_end, NULL, &__dso_handle);
    is_watched = true;
}
#else
void guard_watch_thread(void)
{
}
#endif

/* A thread that we have never seen may exit too. A driver adds nearly all of its handlers while it
 * loads and compiles its first shaders, so meanwhile an escort keeps putting ours ahead of them.
 * Each registration keeps 32 bytes for good, which is why there is a limit. */
enum { ESCORTED_CALLS = 64, ESCORT_NANOSECONDS = 100000, MOST_REGISTRATIONS = 20000 };

static struct {
    pthread_t thread;
    atomic_bool is_wanted;
    int calls, registrations;
} escort;

static void *keep_first(void *unused)
{
    for (; escort.is_wanted && escort.registrations < MOST_REGISTRATIONS; escort.registrations++) {
        clock_sleep(ESCORT_NANOSECONDS);
        become_first_handler();
    }
    return unused;
}

static void begin_escort(void)
{
    if (inner == &backend_null || escort.calls == ESCORTED_CALLS)
        return;
    escort.calls++;
    escort.is_wanted = true;
    if (pthread_create(&escort.thread, NULL, keep_first, NULL) != 0)
        escort.is_wanted = false;
}

static void end_escort(void)
{
    if (atomic_exchange(&escort.is_wanted, false))
        pthread_join(escort.thread, NULL);
}

/* --- Fork --- */

/* So that the child does not find core in the middle of another thread's call. */
static void before_fork(void)
{
    if (!queue_is_render_thread())
        core_lock();
    pthread_mutex_lock(&registering);
}

static void in_parent(void)
{
    pthread_mutex_unlock(&registering);
    if (!queue_is_render_thread())
        core_unlock();
}

static void in_child(void)
{
    pthread_mutex_unlock(&registering);
    has_parents_driver = has_driver;
    is_in_driver = false;
    escort.is_wanted = false;
    if (queue_is_render_thread())
        return;
    log_after_fork();
    queue_after_fork();
    core_lock_after_fork();
    core_unlock();
}

/* The thread that loads us is nearly always the one that returns from main(). */
__attribute__((constructor)) static void watch_process(void)
{
    guard_watch_thread();
    pthread_atfork(before_fork, in_parent, in_child);
}

/* --- The back-end --- */

/* The order matters: the exit either sees us inside, or we see the exit. */
static bool enter_driver(void)
{
    is_in_driver = true;
    if (is_exiting)
        is_in_driver = false;
    return is_in_driver;
}

static bool guarded_open(const struct backend_options *options, struct backend_info *info)
{
    bool is_driver = inner != &backend_null;
    if (is_driver && has_parents_driver) {
        log_error("no OpenGL: this process is a child of fork, and its parent had started OpenGL; "
                  "fork before the first call, or exec after it");
        return false;
    }
    has_driver |= is_driver;
    if (!atomic_exchange(&has_started, true))
        become_first_handler();
    if (!enter_driver()) {
        log_error("no OpenGL: the process is exiting");
        return false;
    }
    begin_escort();
    bool opened = inner->open(options, info);
    become_first_handler();
    end_escort();
    is_in_driver = false;
    return opened;
}

static void guarded_execute(const struct ir_chunk *chunk, struct ir_reply *reply)
{
    if (!enter_driver())
        return;
    uint64_t shaders = counter_total(TP_COUNTER_SHADERS);
    begin_escort();
    inner->execute(chunk, reply);
    if (counter_total(TP_COUNTER_SHADERS) != shaders)
        become_first_handler();
    end_escort();
    is_in_driver = false;
}

/* A thread that ends with its context current runs the driver's destructors for that thread. */
static void guarded_close(void)
{
    if (enter_driver())
        inner->close();
    else
        queue_keep_thread();
    is_in_driver = false;
}

const struct backend *guard_wrap(const struct backend *backend)
{
    static const struct backend wrapper = {guarded_open, guarded_execute, guarded_close};
    inner = backend;
    return &wrapper;
}
#endif
