#include "core/stream/queue.h"

#include <fenv.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/budget.h"
#include "core/base/buffer.h"
#include "core/base/log.h"
#include "core/base/os/clock.h"
#include "core/base/os/thread.h"

enum { CHUNKS = 3, HEAVY_BYTES = 4 << 20, MOST_BYTES = 12 << 20, FIRST_COMMAND_BYTES = 32 << 10 };

struct chunk {
    struct buffer commands;
    uint8_t *vertices;
    size_t command_bytes, vertex_bytes;
};

enum phase { STOPPED, STARTING, RUNNING, STOPPING };

static struct {
    const struct backend *backend;
    struct backend_options options;
    pthread_t thread;
    struct chunk chunks[CHUNKS];
    int open;                  /* The chunk that is being filled: `submitted` modulo CHUNKS. */
    struct ir_reply reply;     /* The render thread's while it has work, otherwise the caller's. */
    size_t counted_bytes;      /* What the budget has for the buffers. */
    size_t peak_command_bytes; /* Since the last trimming. */
    bool has_no_thread, keeps_thread;

    /* Changed under the mutex. */
    enum phase phase;
    _Atomic uint64_t submitted, executed;
} queue;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;

static _Thread_local bool on_render_thread;
static uint64_t waits, last_waited_for;

static struct chunk *open_chunk(void)
{
    return &queue.chunks[queue.open];
}

static void set_phase(enum phase phase)
{
    pthread_mutex_lock(&mutex);
    queue.phase = phase;
    pthread_mutex_unlock(&mutex);
    pthread_cond_broadcast(&changed);
}

static void wait_for_backlog(uint64_t most)
{
    pthread_mutex_lock(&mutex);
    while (queue.submitted - queue.executed > most)
        thread_wait(&changed, &mutex);
    pthread_mutex_unlock(&mutex);
}

/* A program that locks its target after every few triangles has the two threads take turns so fast
 * that sleeping and waking would cost as much as the work. Then, and only then, each stays awake
 * for a moment. */
static struct {
    atomic_int quick_turns; /* Waits in a row that came right after the one before. */
    int64_t last_wait_ended;
} hurry;

enum { HURRIED_TURNS = 8, QUICK_NANOSECONDS = 100000, AWAKE_NANOSECONDS = 300000 };

static void stay_awake_while(bool idle)
{
    if (hurry.quick_turns < HURRIED_TURNS)
        return;
    int64_t end = clock_nanoseconds() + AWAKE_NANOSECONDS;
    while (queue_is_idle() == idle && clock_nanoseconds() < end)
        sched_yield();
}

/* Gives the phase that follows. */
static enum phase wait_while(enum phase phase)
{
    pthread_mutex_lock(&mutex);
    while (queue.phase == phase)
        thread_wait(&changed, &mutex);
    phase = queue.phase;
    pthread_mutex_unlock(&mutex);
    return phase;
}

/* --- The render thread --- */

/* NULL when it is time to stop. */
static const struct chunk *wait_for_chunk(void)
{
    stay_awake_while(true);
    pthread_mutex_lock(&mutex);
    while (queue.executed == queue.submitted && queue.phase == RUNNING)
        pthread_cond_wait(&changed, &mutex);
    bool has_work = queue.executed != queue.submitted;
    pthread_mutex_unlock(&mutex);
    return has_work ? &queue.chunks[queue.executed % CHUNKS] : NULL;
}

static void *render(void *info)
{
    /* A new thread inherits the game's rounding mode and precision. */
    fesetenv(FE_DFL_ENV);
    on_render_thread = true;
    bool opened = queue.backend->open(&queue.options, info);
    set_phase(opened ? RUNNING : STOPPED);
    if (!opened)
        return NULL;

    for (const struct chunk *chunk; (chunk = wait_for_chunk());) {
        struct ir_chunk view = {chunk->commands.data, chunk->command_bytes, chunk->vertices,
                                chunk->vertex_bytes};
        queue.backend->execute(&view, &queue.reply);
        pthread_mutex_lock(&mutex);
        queue.executed++;
        pthread_mutex_unlock(&mutex);
        pthread_cond_broadcast(&changed);
    }
    queue.backend->close();
    bool stays = queue.keeps_thread;
    set_phase(STOPPED);
    if (stays) {
        for (;;)
            clock_sleep(NANOSECONDS_PER_SECOND);
    }
    return NULL;
}

#ifdef _WIN32
/* The default size of stack is the one in the game's header, which may be too small for a driver.
 */
static bool create_thread(struct backend_info *info)
{
    enum { STACK_BYTES = 2 << 20 };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    bool created = pthread_create(&queue.thread, &attributes, render, info) == 0;
    pthread_attr_destroy(&attributes);
    return created;
}
#else
/* The host's signals, such as an emulator's timer, must not land on our thread. */
static bool create_thread(struct backend_info *info)
{
    sigset_t all;
    sigset_t old;
    sigfillset(&all);
    sigdelset(&all, SIGSEGV);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    bool created = pthread_create(&queue.thread, NULL, render, info) == 0;
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    return created;
}
#endif

/* --- The caller's side --- */

static void count_buffers(void)
{
    size_t bytes = 0;
    for (int i = 0; i < CHUNKS; i++)
        bytes +=
            queue.chunks[i].commands.capacity + (queue.chunks[i].vertices ? QUEUE_VERTEX_BYTES : 0);
    budget_add_cache((int64_t)bytes - (int64_t)queue.counted_bytes);
    queue.counted_bytes = bytes;
}

static void free_buffers(void)
{
    for (int i = 0; i < CHUNKS; i++) {
        buffer_free(&queue.chunks[i].commands);
        free(queue.chunks[i].vertices);
        queue.chunks[i] = (struct chunk){0};
    }
    count_buffers();
    queue.reply = (struct ir_reply){0};
    queue.peak_command_bytes = 0;
    queue.has_no_thread = queue.keeps_thread = false;
}

static bool launch(struct backend_info *info)
{
    for (int i = 0; i < CHUNKS; i++) {
        queue.chunks[i].vertices = malloc(QUEUE_VERTEX_BYTES);
        if (!queue.chunks[i].vertices) {
            log_error("out of memory for the command stream");
            return false;
        }
        if (!buffer_reserve(&queue.chunks[i].commands, FIRST_COMMAND_BYTES))
            return false;
    }
    count_buffers();
    set_phase(STARTING);
    if (!create_thread(info)) {
        log_error("could not start the render thread; the system is short of threads or memory");
        return false;
    }

    bool running = wait_while(STARTING) == RUNNING;
    if (!running)
        pthread_join(queue.thread, NULL);
    return running;
}

bool queue_start(const struct backend *backend, const struct backend_options *options,
                 struct backend_info *info)
{
    queue.backend = backend;
    queue.options = *options;
    if (!launch(info)) {
        free_buffers();
        return false;
    }
    return true;
}

void queue_stop(void)
{
    if (queue.has_no_thread) {
        set_phase(STOPPED);
    } else {
        set_phase(STOPPING);
        wait_while(STOPPING);
        if (!queue.keeps_thread)
            pthread_join(queue.thread, NULL);
    }
    free_buffers();
}

void queue_keep_thread(void)
{
    queue.keeps_thread = true;
}

void queue_after_fork(void)
{
    pthread_mutex_init(&mutex, NULL);
    pthread_cond_init(&changed, NULL);
    queue.has_no_thread = queue.phase != STOPPED;
    queue.executed = queue.submitted;
}

static void hand_over(void)
{
    if (open_chunk()->command_bytes > queue.peak_command_bytes)
        queue.peak_command_bytes = open_chunk()->command_bytes;
    pthread_mutex_lock(&mutex);
    queue.submitted++;
    queue.executed += queue.has_no_thread;
    pthread_mutex_unlock(&mutex);
    pthread_cond_broadcast(&changed);
    queue.open = (queue.open + 1) % CHUNKS;
    if (queue.has_no_thread) {
        log_once(
            "nothing is drawn: this process is a child of fork, and the device is its parent's");
        queue.reply.failed = true;
    }
}

/* Empties the open chunk of commands, and leaves its vertices where the open batch has them. */
static void run_in_place(void)
{
    struct chunk *place = open_chunk();
    hand_over();
    wait_for_backlog(0);
    struct chunk done = *place;
    *place = *open_chunk();
    *open_chunk() = done;
    open_chunk()->command_bytes = 0;
}

/* Every chunk grows at once, or the next frame would allocate again in the next chunk. */
static bool grow_chunks(size_t command_bytes)
{
    wait_for_backlog(0);
    bool grown = true;
    for (int i = 0; grown && i < CHUNKS; i++)
        grown = buffer_reserve(&queue.chunks[i].commands, command_bytes) != NULL;
    count_buffers();
    queue.reply.failed |= !grown;
    return grown;
}

void queue_trim(void)
{
    size_t needed = FIRST_COMMAND_BYTES + queue.peak_command_bytes + open_chunk()->command_bytes;
    if (buffer_is_oversized(&open_chunk()->commands, needed)) {
        wait_for_backlog(0);
        for (int i = 0; i < CHUNKS; i++)
            buffer_shrink(&queue.chunks[i].commands, needed);
    }
    count_buffers();
    queue.peak_command_bytes = 0;
}

void *queue_reserve(enum ir_op op, size_t size)
{
    if (open_chunk()->command_bytes && open_chunk()->command_bytes + size > MOST_BYTES)
        run_in_place();
    struct chunk *chunk = open_chunk();
    size_t padded = (size + 3) & ~(size_t)3;
    size_t end = chunk->command_bytes + sizeof(struct ir_header) + padded;
    if (end > chunk->commands.capacity && !grow_chunks(end))
        return NULL;

    uint8_t *commands = chunk->commands.data;
    memset(commands + end - 4, 0, 4);
    struct ir_header *header = (void *)(commands + chunk->command_bytes);
    *header = (struct ir_header){op, (uint32_t)padded};
    chunk->command_bytes = end;
    return header + 1;
}

bool queue_push(enum ir_op op, const void *body, size_t size)
{
    void *room = queue_reserve(op, size);
    if (room)
        memcpy(room, body, size);
    return room != NULL;
}

uint8_t *queue_vertices(void)
{
    return open_chunk()->vertices;
}

void queue_use_vertices(size_t bytes)
{
    open_chunk()->vertex_bytes = bytes;
}

bool queue_is_heavy(void)
{
    return open_chunk()->command_bytes > HEAVY_BYTES;
}

void queue_submit(void)
{
    if (open_chunk()->command_bytes == 0)
        return;
    hand_over();
    wait_for_backlog(CHUNKS - 1);
    open_chunk()->command_bytes = open_chunk()->vertex_bytes = 0;
}

bool queue_wait(void)
{
    if (!queue_was_waited_for()) {
        last_waited_for = queue.submitted;
        waits++;
        bool is_quick = clock_nanoseconds() - hurry.last_wait_ended < QUICK_NANOSECONDS;
        hurry.quick_turns = is_quick ? min_int(hurry.quick_turns + 1, HURRIED_TURNS) : 0;
        stay_awake_while(false);
    }
    wait_for_backlog(0);
    hurry.last_wait_ended = clock_nanoseconds();
    bool failed = queue.reply.failed;
    queue.reply.failed = false;
    return !failed;
}

uint64_t queue_waits(void)
{
    return waits;
}

bool queue_was_waited_for(void)
{
    return last_waited_for == queue.submitted;
}

bool queue_is_idle(void)
{
    return queue.executed == queue.submitted;
}

uint64_t queue_submitted(void)
{
    return queue.submitted;
}

uint64_t queue_executed(void)
{
    return queue.executed;
}

bool queue_is_render_thread(void)
{
    return on_render_thread;
}

const void *queue_take_pixels(void)
{
    const void *pixels = queue.reply.pixels;
    queue.reply.pixels = NULL;
    return pixels;
}
