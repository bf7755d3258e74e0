/* The one lock over core and the front-ends' shared tables. Core's functions expect it held, apart
 * from the log, the counters, setting() and the pure ones. It is recursive, since a program's
 * callback may call its API again. */
#pragma once

void core_lock(void);
void core_unlock(void);

/* In a child whose thread holds the lock: forgets the threads that were waiting for it. */
void core_lock_after_fork(void);

static inline void core_unlock_at_scope_end(const int *unused)
{
    (void)unused;
    core_unlock();
}

/* Holds the lock until the enclosing block ends, however it ends. */
#define CORE_LOCK_SCOPE()                                                                 \
    const int core_lock_held __attribute__((cleanup(core_unlock_at_scope_end), unused)) = \
        (core_lock(), 0)
