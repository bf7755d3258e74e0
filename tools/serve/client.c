#include "tools/serve/client.h"

#include <stdlib.h>

#include "core/base/log.h"
#include "front_rave/mac/bridge/program.h"

/* In order of address. They are kept outside the heap, which the guest can write. */
struct block {
    uint32_t start, end;
};

/* Whose settings are in force. */
static const struct client *chosen;

uint8_t *client_map(const struct client *client, uint32_t address, uint64_t size)
{
    bool is_inside = address >= WIRE_NOTICES && address + size <= WIRE_MEMORY_END;
    return is_inside ? client->memory + address : NULL;
}

uint32_t client_alloc(struct client *client, size_t size)
{
    struct block *blocks =
        buffer_reserve(&client->blocks, (client->block_count + 1) * sizeof *blocks);
    uint64_t needed = ((uint64_t)size + 16) & ~(uint64_t)15;
    uint32_t start = WIRE_HEAP;
    size_t at = 0;
    while (blocks && at < client->block_count && start + needed > blocks[at].start)
        start = blocks[at++].end;
    if (!blocks || start + needed > WIRE_MEMORY_END)
        return 0;
    memmove(&blocks[at + 1], &blocks[at], (client->block_count++ - at) * sizeof *blocks);
    blocks[at] = (struct block){start, (uint32_t)(start + needed)};
    return start;
}

void client_free(struct client *client, uint32_t address)
{
    struct block *blocks = client->blocks.data;
    for (size_t at = 0; at < client->block_count; at++) {
        if (blocks[at].start == address) {
            memmove(&blocks[at], &blocks[at + 1], (--client->block_count - at) * sizeof *blocks);
            return;
        }
    }
}

/* --- The bridge's services --- */

static void *map(void *client, uint32_t address, uint32_t length)
{
    return client_map(client, address, length);
}

static uint32_t alloc(void *client, uint32_t size)
{
    return client_alloc(client, size);
}

static void release(void *client, uint32_t address)
{
    client_free(client, address);
}

/* The guest has methods of its own, and never calls these. */
static uint32_t vector(void *client, uint32_t number)
{
    (void)client, (void)number;
    return WIRE_NOTICES;
}

/* Only a guest that is waiting can take a notice. */
static uint32_t give_notice(void *user, uint32_t function, const uint32_t arguments[5])
{
    struct client *client = user;
    uint32_t selector = (function - WIRE_NOTICES) / 8;
    if (!client->serial || client->is_ended)
        return kQAError;
    struct answer notice = {WIRE_NOTICE, selector, {arguments[0]}, .word_count = NOTICE_WORDS};
    const uint8_t *device = client_map(client, arguments[1], 24);
    const uint8_t *rect = client_map(client, arguments[2], 16);
    if (device && rect) {
        load_be32_array(&notice.words[NOTICE_DEVICE], device, 6);
        load_be32_array(&notice.words[NOTICE_RECT], rect, 4);
        answer_lend_pixels(&notice, client, &notice.words[NOTICE_DEVICE + 1]);
    }
    client_reply(client, &notice);
    server_await_return(client);
    return kQANoErr;
}

/* --- Its life --- */

struct client *client_create(const struct server_host *host, uint32_t number,
                             const uint8_t *pascal_name, uint32_t creator)
{
    struct client *client = calloc(1, sizeof *client);
    uint8_t *memory = client ? host->allocate(WIRE_MEMORY_END, 1) : NULL;
    const struct tp_mac_host services = {client, map, alloc, release, vector, give_notice, NULL};
    tp_mac *bridge = memory ? tp_mac_create(&services) : NULL;
    if (!bridge) {
        log_error("out of memory for another of the guest's programs");
        host->release(memory);
        free(client);
        return NULL;
    }
    *client = (struct client){
        .number = number, .creator = creator, .host = host, .bridge = bridge, .memory = memory};
    memcpy(client->pascal_name, pascal_name, MAC_NAME_SIZE);
    mac_decode_text(client->name, pascal_name + 1,
                    (size_t)min_int(pascal_name[0], MAC_NAME_SIZE - 1));
    /* The name goes to a terminal. */
    for (char *c = client->name; *c; c++) {
        if ((uint8_t)*c < ' ' || *c == 0x7F)
            *c = '?';
    }
    return client;
}

void client_destroy(struct client *client)
{
    tp_mac_destroy(client->bridge);
    chosen = NULL; /* A bridge forgets the guest's name as it goes. */
    for (size_t i = 0; i < client->context_count; i++)
        client->contexts[i].address = 0;
    client_sweep_contexts(client);
    buffer_free(&client->blocks);
    buffer_free(&client->reply);
    client->host->release(client->memory);
    free(client);
}

uint32_t client_dispatch(struct client *client, enum mac_call call, const uint32_t arguments[8],
                         double real)
{
    client->depth++;
    uint32_t result = tp_mac_dispatch(client->bridge, call, arguments, &real);
    client->depth--;
    return result;
}

void client_choose_settings(struct client *client)
{
    if (chosen == client)
        return;
    chosen = client;
    memcpy(client->memory + CLIENT_RECORDS, client->pascal_name, MAC_NAME_SIZE);
    client_dispatch(client, MAC_nameProgram, (const uint32_t[8]){CLIENT_RECORDS, client->creator},
                    0);
}
