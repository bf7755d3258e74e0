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

bool guard_has_left_driver(void)
{
    return false;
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
#include "core/stream/repeats.h"

enum { LONGEST_WAIT_SECONDS = 10, POLLS_PER_SECOND = 1000 };

/* What is left of the driver as an exit goes on. */
enum driver_state {
    DRIVER_WHOLE,
    DRIVER_SHUT_DOWN, /* Its own handlers may have run. */
    DRIVER_GONE,
};

static const struct backend *inner;
static struct backend_info running; /* The render thread's. */
static unsigned restarts_seen;
static _Atomic enum driver_state driver_state;
static atomic_bool is_exiting, is_opening_or_closing;
static atomic_bool has_driver, has_parents_driver;
static _Thread_local bool this_thread_exits;
static bool opener_exits;

/* A child that was forked in the middle of atexit() would hang in exit(). */
static pthread_mutex_t registering = PTHREAD_MUTEX_INITIALIZER;

/* --- Exit --- */

/* It takes no lock, since exit() may come from a signal handler or a callback. */
static void wait_for_driver(void)
{
    static atomic_int polls;
    uint64_t submitted = queue_submitted();
    while (!queue_is_render_thread() && (is_opening_or_closing || queue_executed() < submitted) &&
           polls++ < LONGEST_WAIT_SECONDS * POLLS_PER_SECOND)
        clock_sleep(NANOSECONDS_PER_SECOND / POLLS_PER_SECOND);
}

static void before_all_handlers(void)
{
    this_thread_exits = true;
    if (!atomic_exchange(&is_exiting, true))
        wait_for_driver();
}

/* What the host's handlers have submitted so far still gets the whole driver. */
static void before_drivers_handlers(void)
{
    wait_for_driver();
    atomic_compare_exchange_strong(&driver_state, &(enum driver_state){DRIVER_WHOLE},
                                   DRIVER_SHUT_DOWN);
    wait_for_driver();
}

__attribute__((destructor)) static void before_drivers_destructors(void)
{
    driver_state = DRIVER_GONE;
    wait_for_driver();
}

bool guard_has_left_driver(void)
{
    return driver_state == DRIVER_GONE;
}

/* The last handler to be registered runs first. */
static void add_handler(void (*handler)(void))
{
    pthread_mutex_lock(&registering);
    atexit(handler);
    pthread_mutex_unlock(&registering);
}

static void become_first_handler(void)
{
    if (!is_exiting)
        add_handler(before_all_handlers);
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
 * first opens, so meanwhile an escort keeps putting ours ahead of them. Each registration keeps 32
 * bytes for good, which is why there is a limit. */
static void *keep_first(void *is_wanted)
{
    enum { PAUSE_NANOSECONDS = 100000, MOST_REGISTRATIONS = 20000 };
    for (int count = 0; *(atomic_bool *)is_wanted && count < MOST_REGISTRATIONS; count++) {
        clock_sleep(PAUSE_NANOSECONDS);
        become_first_handler();
    }
    return NULL;
}

static bool open_with_escort(const struct backend_options *options, struct backend_info *info)
{
    pthread_t escort;
    atomic_bool is_wanted = true;
    bool has_escort = pthread_create(&escort, NULL, keep_first, &is_wanted) == 0;
    bool opened = inner->open(options, info);
    is_wanted = false;
    become_first_handler();
    if (has_escort)
        pthread_join(escort, NULL);
    return opened;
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
    is_opening_or_closing = false;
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

static bool open_driver(const struct backend_options *options, struct backend_info *info)
{
    bool is_first = inner != &backend_null && !atomic_exchange(&has_driver, true);
    bool opened = (is_first ? open_with_escort : inner->open)(options, info);
    /* A driver that opens again adds no handlers, and the host's since then may still use it. */
    if (is_first || strcmp(info->description, running.description) != 0)
        add_handler(before_drivers_handlers);
    running = *info;
    restarts_seen = info->restarts ? *info->restarts : 0;
    repeats_forget();
    return opened;
}

static bool guarded_open(const struct backend_options *options, struct backend_info *info)
{
    if (inner != &backend_null && has_parents_driver) {
        log_error("no OpenGL: this process is a child of fork, and its parent had started OpenGL; "
                  "fork before the first call, or exec after it");
        return false;
    }
    if (!has_driver)
        become_first_handler();

    /* The order matters: the exit either sees us inside, or we see the exit. A handler may open the
     * driver, since the exit stands still meanwhile. */
    is_opening_or_closing = true;
    bool may_open = driver_state == DRIVER_WHOLE && (!is_exiting || opener_exits);
    bool opened = may_open && open_driver(options, info);
    is_opening_or_closing = false;
    if (!may_open)
        log_error("no OpenGL: the process is exiting");
    return opened;
}

/* EGL no longer reaches its windows, but the rest of the chunk may be a last screenshot. */
static void leave_out_windows(const struct ir_chunk *chunk)
{
    size_t offset = 0;
    for (const struct ir_header *header; (header = ir_next(chunk, &offset));) {
        if (header->op == IR_PRESENT || header->op == IR_SET_LOOK || header->op == IR_WINDOW_CLOSE)
            ((struct ir_header *)header)->op = IR_END_FRAME;
    }
}

/* Later chunks build on one that is dropped, so the first such is the end. */
static bool driver_can_execute(const struct ir_chunk *chunk)
{
    enum driver_state state = driver_state;
    if (state == DRIVER_SHUT_DOWN)
        leave_out_windows(chunk);
    bool repeats = running.outlives_exit_handlers && repeats_note(chunk);
    if (state == DRIVER_SHUT_DOWN && !repeats) {
        log_info("nothing more is drawn: the process is exiting, and the driver has shut down");
        driver_state = state = DRIVER_GONE;
    }
    return state != DRIVER_GONE;
}

static void guarded_execute(const struct ir_chunk *chunk, struct ir_reply *reply)
{
    if (!driver_can_execute(chunk))
        return;
    uint64_t shaders = counter_total(TP_COUNTER_SHADERS);
    inner->execute(chunk, reply);
    if (running.restarts && *running.restarts != restarts_seen) {
        /* The new context may be another driver's, such as the host's. */
        restarts_seen = *running.restarts;
        running.outlives_exit_handlers = false;
        add_handler(before_drivers_handlers);
    }
    if (counter_total(TP_COUNTER_SHADERS) != shaders)
        become_first_handler();
}

/* A thread that ends with its context current runs the driver's destructors for that thread. */
static void guarded_close(void)
{
    is_opening_or_closing = true;
    if (driver_state == DRIVER_WHOLE)
        inner->close();
    else
        queue_keep_thread();
    is_opening_or_closing = false;
}

const struct backend *guard_wrap(const struct backend *backend)
{
    static const struct backend wrapper = {guarded_open, guarded_execute, guarded_close};
    inner = backend;
    opener_exits = this_thread_exits;
    return &wrapper;
}
#endif
