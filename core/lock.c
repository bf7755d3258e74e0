#include "core/lock.h"

#include <pthread.h>

#ifdef PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP
static pthread_mutex_t mutex = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
#else
static pthread_mutex_t mutex = PTHREAD_RECURSIVE_MUTEX_INITIALIZER;
#endif

void core_lock(void)
{
    pthread_mutex_lock(&mutex);
}

void core_unlock(void)
{
    pthread_mutex_unlock(&mutex);
}
