/* Every draw call takes this lock, so the uncontended path is a few instructions: a pthread mutex
 * would be a fifth of a one-triangle call. */
#include "core/base/os/lock.h"

#include <pthread.h>
#include <stdatomic.h>

#include "core/base/os/thread.h"
#include "core/base/util.h"

#ifdef _WIN32
#include <windows.h>
#define THIS_THREAD ((uintptr_t)GetCurrentThreadId())
#elif defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__))
/* Only here does the register name a thread. macOS on ARM keeps the number of the CPU in it. */
#define THIS_THREAD ((uintptr_t)__builtin_thread_pointer())
#else
#define THIS_THREAD ((uintptr_t)pthread_self())
#endif

static struct {
    atomic_uint claims; /* The owner's and the waiters'. */
    atomic_uintptr_t owner;
    unsigned repeats;
} lock;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t passed = PTHREAD_COND_INITIALIZER;
static unsigned tickets, turns;

/* Waiters go in order, so that a busy thread cannot starve another. */
__attribute__((noinline)) static void wait_for_turn(void)
{
    pthread_mutex_lock(&mutex);
    unsigned ticket = ++tickets;
    while ((int)(turns - ticket) < 0)
        thread_wait(&passed, &mutex);
    pthread_mutex_unlock(&mutex);
    atomic_store_explicit(&lock.owner, THIS_THREAD, memory_order_relaxed);
}

__attribute__((noinline)) static void pass_turn(void)
{
    pthread_mutex_lock(&mutex);
    turns++;
    pthread_cond_broadcast(&passed);
    pthread_mutex_unlock(&mutex);
}

void core_lock(void)
{
    uintptr_t thread = THIS_THREAD;
    if (atomic_load_explicit(&lock.owner, memory_order_relaxed) == thread)
        lock.repeats++;
    else if (atomic_fetch_add_explicit(&lock.claims, 1, memory_order_acquire) == 0)
        atomic_store_explicit(&lock.owner, thread, memory_order_relaxed);
    else
        wait_for_turn();
}

void core_unlock(void)
{
    if (lock.repeats) {
        lock.repeats--;
        return;
    }
    atomic_store_explicit(&lock.owner, 0, memory_order_relaxed);
    if (atomic_fetch_sub_explicit(&lock.claims, 1, memory_order_release) != 1)
        pass_turn();
}

void core_lock_after_fork(void)
{
    pthread_mutex_init(&mutex, NULL);
    pthread_cond_init(&passed, NULL);
    tickets = turns = 0;
    lock.claims = 1;
}
