/* A write to a closed pipe or socket, or past the file size limit, raises a signal that would kill
 * the host. Between these two calls it only fails. */
#pragma once

#ifdef _WIN32
struct held_signals {
    char none;
};

static inline struct held_signals signals_hold(void)
{
    return (struct held_signals){0};
}

static inline void signals_release(const struct held_signals *held)
{
    (void)held;
}
#else
#include <errno.h>
#include <pthread.h>
#include <signal.h>

struct held_signals {
    sigset_t mask, pending; /* As they were before. */
};

static inline struct held_signals signals_hold(void)
{
    struct held_signals held;
    sigset_t from_writes;
    sigemptyset(&from_writes);
    sigaddset(&from_writes, SIGPIPE);
    sigaddset(&from_writes, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &from_writes, &held.mask);
    sigpending(&held.pending);
    return held;
}

/* It keeps errno, and any signal that was pending before. */
static inline void signals_release(const struct held_signals *held)
{
    int error = errno;
    sigset_t pending;
    sigpending(&pending);
    for (int i = 0; i < 2; i++) {
        int number = i ? SIGXFSZ : SIGPIPE;
        sigset_t one;
        sigemptyset(&one);
        sigaddset(&one, number);
        if (sigismember(&pending, number) && !sigismember(&held->pending, number))
            sigwait(&one, &number);
    }
    pthread_sigmask(SIG_SETMASK, &held->mask, NULL);
    errno = error;
}
#endif
