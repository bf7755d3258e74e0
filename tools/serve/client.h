/* One program of the guest's: a bridge, and a memory that stands in for the guest's. */
#pragma once

#include "core/base/rect.h"
#include "front_rave/mac/bridge/bridge.h"
#include "front_rave/mac/wire/calls.h"
#include "tools/serve/server.h"

/* What a guest may hold on the host. docs/protocol.md states these. */
enum {
    MAX_CLIENTS = 8,
    MAX_OBJECTS = 1 << 16, /* For each client. */
    MAX_CONTEXTS = 64,
    MAX_PIXELS = 32 << 20,     /* In the contexts and their devices. */
    MAX_ARRAY_ITEMS = 2 << 20, /* Adding up the longest array that each context has had. */
};

/* Where the server puts the records that a call's arguments point at. */
enum { CLIENT_RECORDS = WIRE_NOTICES + 256, CLIENT_RECORD_BYTES = 4 * WIRE_MAX_ANSWER_WORDS };

/* A context that has a device draws on a copy of its own part of it. */
struct client_context {
    uint32_t address; /* 0 once it is deleted. */
    uint32_t pixels, pixel_bytes;
    struct rect area;
    uint8_t *mask; /* Of the clip region, or NULL. */
    size_t cost;   /* In pixels. */
    uint32_t longest_array;
    bool is_on_screen, has_new_frame;
};

struct client {
    uint32_t number;
    char name[128];
    uint8_t pascal_name[MAC_NAME_SIZE];
    uint32_t creator;
    uint64_t last_heard;

    const struct server_host *host;
    tp_mac *bridge;
    uint8_t *memory;
    struct buffer blocks;
    size_t block_count;

    struct client_context contexts[MAX_CONTEXTS];
    size_t context_count;

    uint32_t serial; /* Of the packet whose reply it awaits, or 0. */
    unsigned depth;  /* Its calls in progress. */
    bool is_ended;   /* It is freed once none is in progress. */
    struct buffer reply;
    size_t reply_size;
};

/* A message's words, big-endian and perhaps misaligned. They last until a notice is given. */
struct message {
    const uint8_t *words;
    uint32_t count, call;
    bool is_awaited;
};

static inline uint32_t message_word(const struct message *message, uint32_t index)
{
    return load_be32(message->words + 4 * index);
}

/* --- server.c --- */

/* Logs what is wrong with its stream, and ends it. */
__attribute__((cold))
PRINTF_LIKE(2, 3) void client_fail(struct client *client, const char *format, ...);

/* Sends a notice, and serves the guest until the notice has returned. */
void server_await_return(struct client *client);

/* --- client.c --- */

/* NULL, logged, when memory runs out. */
struct client *client_create(const struct server_host *host, uint32_t number,
                             const uint8_t *pascal_name, uint32_t creator);
void client_destroy(struct client *client);

/* NULL unless the whole range is in its memory. */
uint8_t *client_map(const struct client *client, uint32_t address, uint64_t size);

/* In its heap. 0 when there is no room. */
uint32_t client_alloc(struct client *client, size_t size);
void client_free(struct client *client, uint32_t address);

/* Makes a call of the bridge's. */
uint32_t client_dispatch(struct client *client, enum mac_call call, const uint32_t arguments[8],
                         double real);

/* Puts its settings in force. */
void client_choose_settings(struct client *client);

/* --- reply.c --- */

/* What ends a reply. */
struct answer {
    enum wire_part part;
    uint32_t result;
    uint32_t words[WIRE_MAX_ANSWER_WORDS], word_count;
    const void *data;
    uint32_t data_address, data_size;
};

/* Adds the pixels that a TQAPixelBuffer's words describe. */
void answer_lend_pixels(struct answer *answer, const struct client *client, const uint32_t *buffer);
void answer_lend(struct answer *answer, const struct client *client, uint32_t address,
                 uint64_t size);

/* Makes the reply that the client awaits: the pictures that it lacks, and then the answer. */
void client_reply(struct client *client, const struct answer *answer);

/* --- contexts.c --- */

void serve_open(struct client *client, const struct message *message);

/* NULL if it has none at that address. */
struct client_context *client_context(struct client *client, uint32_t address);

/* The bridge keeps room for a context's longest array. False, logged, beyond the limit. */
bool context_admits_array(struct client_context *context, uint32_t count);

/* Frees what deleted contexts held. The bridge keeps them while any call is in progress. */
void client_sweep_contexts(struct client *client);

/* --- calls.c --- */

void serve_call(struct client *client, const struct message *message);
