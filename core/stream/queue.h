/* The command stream: chunks that the caller's thread fills and the render thread executes. */
#pragma once

#include "core/ir/backend.h"

enum {
    QUEUE_VERTEX_BYTES = 768 << 10,
    QUEUE_BAND_BYTES =
        4 << 20, /* A larger image is sent in bands, so that no chunk holds it all. */
};

/* Starts the render thread and opens the back-end on it. A failure is logged. */
bool queue_start(const struct backend *backend, const struct backend_options *options,
                 struct backend_info *info);

/* Executes what is left, closes the back-end and joins the thread. */
void queue_stop(void);

/* Appends a command and returns its body to fill, valid until the next call. NULL when memory
 * runs out. */
void *queue_reserve(enum ir_op op, size_t size);

bool queue_push(enum ir_op op, const void *body, size_t size);

/* The open chunk's QUEUE_VERTEX_BYTES of vertices. */
uint8_t *queue_vertices(void);

/* Says how many of them its draws use so far. */
void queue_use_vertices(size_t bytes);

/* True when the open chunk holds so much that it should go. */
bool queue_is_heavy(void);

/* Hands the open chunk over. It waits only when the render thread is several chunks behind. */
void queue_submit(void);

/* Waits for everything submitted. False if a command was lost or has failed since the last wait. */
bool queue_wait(void);

/* How often that has had a new chunk to wait for. */
uint64_t queue_waits(void);

/* Whether nothing has been submitted since the last wait. */
bool queue_was_waited_for(void);

bool queue_is_idle(void);

bool queue_is_render_thread(void);

/* Counts of chunks, which need no lock. */
uint64_t queue_submitted(void);
uint64_t queue_executed(void);

/* For the back-end, as it closes: the render thread then sleeps for ever instead of ending. */
void queue_keep_thread(void);

/* In the child, which has no render thread: until the next start, every chunk is dropped and fails.
 */
void queue_after_fork(void);

/* Shrinks the buffers that have been far too large since the last call. */
void queue_trim(void);

/* What the last chunk's reads gave, after queue_wait(); NULL if the back-end gave nothing. */
const void *queue_take_pixels(void);
