/* Serves the programs of one guest over a stream of bytes, none of which is trusted. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

struct server_host {
    /* Both wait for as long as it takes. 0 and false mean that the stream has ended. */
    size_t (*receive)(void *bytes, size_t size);
    bool (*send)(const void *bytes, size_t size);

    /* As calloc() and free(), for a program's memory, which is large and mostly untouched. */
    void *(*allocate)(size_t count, size_t size);
    void (*release)(void *memory);

    /* A program has come or gone, which leaves `count` of them. */
    void (*announce)(const char *program, bool has_come, int count);

    /* A frame has gone to the guest's screen. `target` names it for <triptych/window.h>. */
    void (*show)(const void *target, int width, int height);
};

/* Returns when the stream ends, with all deleted that its programs made. */
void server_run(const struct server_host *host);
