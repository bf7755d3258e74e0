/* Waiting for another thread.
 *
 * On Windows an OpenGL driver may send a message to the game's window from the render thread. The
 * sender stops until the window's thread answers, so that thread must answer while it waits. */
#pragma once

#include <pthread.h>
#include <stdbool.h>

#ifdef _WIN32
/* pthread_cond_wait(), which may return early. Window procedures may run inside it. */
void thread_wait(pthread_cond_t *condition, pthread_mutex_t *mutex);

/* Whether the caller is such a procedure. Core is in the middle of a call, and is out of bounds. */
bool thread_is_waiting(void);
#else
static inline void thread_wait(pthread_cond_t *condition, pthread_mutex_t *mutex)
{
    pthread_cond_wait(condition, mutex);
}
#endif
