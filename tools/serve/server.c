/* The stream's packets, and whose they are. */
#include "tools/serve/server.h"

#include <stdio.h>

#include "core/base/log.h"
#include "core/settings/settings.h"
#include "tools/serve/client.h"

enum { PACKET_BYTES = 4 * WIRE_PACKET_WORDS, HEADER_BYTES = 4 * WIRE_HEADER_WORDS };

struct packet {
    uint32_t client, serial, count;
    const uint8_t *words;
};

static struct server {
    const struct server_host *host;
    bool has_ended;
    size_t start, end; /* Of the unread bytes in `input`. */
    bool is_skipping;
    uint64_t packet_count;
    struct client *clients[MAX_CLIENTS];
    struct client *in_notice; /* The innermost, until it returns. */
} server;

static uint8_t input[4 * PACKET_BYTES];

/* --- Clients --- */

void client_fail(struct client *client, const char *format, ...)
{
    char caller[sizeof client->name + 32];
    snprintf(caller, sizeof caller, "\"%s\" is cut off", client->name);
    va_list arguments;
    va_start(arguments, format);
    log_list(TP_LOG_WARNING, caller, format, arguments);
    va_end(arguments);
    client->is_ended = true;
}

static struct client *find_client(uint32_t number)
{
    for (int i = 0; i < MAX_CLIENTS; i++) {
        struct client *client = server.clients[i];
        if (client && client->number == number && !client->is_ended)
            return client;
    }
    return NULL;
}

static int count_clients(void)
{
    int count = 0;
    for (int i = 0; i < MAX_CLIENTS; i++)
        count += server.clients[i] != NULL;
    return count;
}

static void free_ended_clients(void)
{
    for (int i = 0; i < MAX_CLIENTS; i++) {
        struct client *client = server.clients[i];
        if (client && client->is_ended && !client->depth) {
            server.clients[i] = NULL;
            server.host->announce(client->name, false, count_clients());
            client_destroy(client);
        }
    }
}

/* A Mac that restarts says no goodbyes, so the longest silent of its programs makes room. */
static struct client **free_place(void)
{
    free_ended_clients();
    struct client **oldest = &server.clients[0];
    for (struct client **place = oldest; place < server.clients + MAX_CLIENTS; place++) {
        if (!*place)
            return place;
        if ((*place)->last_heard < (*oldest)->last_heard)
            oldest = place;
    }
    if (!(*oldest)->is_ended)
        client_fail(*oldest, "a guest may have %d programs", MAX_CLIENTS);
    free_ended_clients();
    return *oldest ? NULL : oldest;
}

/* --- Replies --- */

static void send_bytes(const void *bytes, size_t size)
{
    if (!server.has_ended && !server.host->send(bytes, size))
        server.has_ended = true;
}

static void send_gone(uint32_t client, uint32_t serial)
{
    uint32_t words[] = {WIRE_REPLY, client, serial, WIRE_GONE, WIRE_VERSION};
    store_be32_array(words, words, COUNT_OF(words));
    send_bytes(words, sizeof words);
}

static void send_reply(struct client *client)
{
    if (client->serial && client->is_ended)
        send_gone(client->number, client->serial);
    else if (client->serial)
        send_bytes(client->reply.data, client->reply_size);
    client->serial = 0;
    client->reply_size = 0;
}

/* The largest context on the screen is taken for the game, and any other for a map or a mirror. */
static void show_frame(struct client *client)
{
    struct client_context *largest = NULL;
    for (size_t i = 0; i < client->context_count; i++) {
        struct client_context *context = &client->contexts[i];
        if (context->address && context->is_on_screen && context->pixels &&
            (!largest || context->cost > largest->cost))
            largest = context;
    }
    if (largest && largest->has_new_frame) {
        largest->has_new_frame = false;
        server.host->show(client->memory + largest->pixels, rect_width(largest->area),
                          rect_height(largest->area));
    }
}

/* --- Messages --- */

static void serve_write(struct client *client, const struct message *message)
{
    uint32_t address = message_word(message, 0), size = message_word(message, 1);
    uint8_t *target = address >= WIRE_STAGE ? client_map(client, address, size) : NULL;
    if (wire_words_for(size) != message->count - 2)
        client_fail(client, "%u bytes do not fill %u words", size, message->count - 2);
    else if (!target)
        client_fail(client, "%u bytes at 0x%08X are not in its memory", size, address);
    else
        memcpy(target, message->words + 8, size);
}

static void serve_describe(struct client *client, const struct message *message)
{
    pixel_format format = rave_pixel_format(message_word(message, 0));
    struct answer answer = {WIRE_RESULT, .result = kQANotSupported};
    /* A depth texture is made without reading any pixels. */
    if (format != FORMAT_NONE && format_info(format)->kind != KIND_DEPTH) {
        const struct format_info *info = format_info(format);
        answer = (struct answer){WIRE_RESULT,
                                 kQANoErr,
                                 {info->block_width, info->block_height, info->block_bytes},
                                 .word_count = BLOCK_WORDS};
    }
    client_reply(client, &answer);
}

static void serve_complaint(struct client *client, const struct message *message)
{
    char text[160] = "";
    for (size_t i = 0; i < 4 * message->count && i < sizeof text - 1 && message->words[i]; i++)
        text[i] =
            (char)(message->words[i] >= ' ' && message->words[i] <= '~' ? message->words[i] : '?');
    log_refusal(client->name, "%s", text);
}

static void serve_return(struct client *client, const struct message *message)
{
    (void)message;
    if (server.in_notice == client)
        server.in_notice = NULL;
    else
        client_fail(client, "it returned from a notice that was not the last one given");
}

static void serve_goodbye(struct client *client, const struct message *message)
{
    (void)message;
    client->is_ended = true;
}

enum awaiting { POSTED, ASKED, EITHER };

static const struct message_kind {
    void (*serve)(struct client *client, const struct message *message);
    uint32_t fewest_words, most_words;
    enum awaiting awaiting;
} message_kinds[] = {
    [WIRE_GOODBYE] = {serve_goodbye, 0, 0, EITHER},
    [WIRE_CALL] = {serve_call, 0, WIRE_PACKET_WORDS, EITHER},
    [WIRE_WRITE] = {serve_write, 2, WIRE_PACKET_WORDS, POSTED},
    [WIRE_OPEN] = {serve_open, OPEN_WORDS, OPEN_WORDS, ASKED},
    [WIRE_DESCRIBE] = {serve_describe, 1, 1, ASKED},
    [WIRE_RETURN] = {serve_return, 0, 0, ASKED},
    [WIRE_COMPLAINT] = {serve_complaint, 0, WIRE_PACKET_WORDS, POSTED},
};

/* Gives the last message's header. Only that one can be awaited, and so only that one can cause a
 * notice, during which the packet is overwritten. */
static uint32_t serve_messages(struct client *client, const struct packet *packet)
{
    uint32_t header = 0, at = 0;
    client->serial = 0;
    while (at < packet->count && !client->is_ended) {
        header = load_be32(packet->words + 4 * at++);
        struct message message = {packet->words + 4 * at, header & 0xFFFF, header >> 16 & 0xFF,
                                  false};
        at += message.count;
        message.is_awaited = packet->serial && at == packet->count;
        const struct message_kind *kind =
            &message_kinds[header >> 24 < COUNT_OF(message_kinds) ? header >> 24 : 0];
        if (!kind->serve || at > packet->count || message.count < kind->fewest_words ||
            message.count > kind->most_words ||
            kind->awaiting == (message.is_awaited ? POSTED : ASKED)) {
            client_fail(client, "the message 0x%08X has a wrong kind, length or place", header);
        } else if (message.is_awaited) {
            client->serial = packet->serial;
            kind->serve(client, &message);
            return header;
        } else {
            kind->serve(client, &message);
        }
    }
    client->serial = packet->serial;
    if (packet->serial && !client->is_ended)
        client_fail(client, "it awaits the answer to an empty packet");
    return header;
}

/* NULL, logged, unless it is welcome. */
static struct client *greet(const struct packet *packet)
{
    const struct message hello = {packet->words + 4, packet->count - 1, 0, true};
    struct client *earlier = find_client(packet->client);
    if (earlier)
        earlier->is_ended = true;
    if (hello.count && message_word(&hello, HELLO_VERSION) != WIRE_VERSION) {
        log_warning(
            "the guest speaks version %u of the protocol, and this server %d; use the engine "
            "that came with this release",
            message_word(&hello, HELLO_VERSION), WIRE_VERSION);
        return NULL;
    }
    if (hello.count != HELLO_WORDS || !packet->serial ||
        message_word(&hello, HELLO_API) != WIRE_RAVE) {
        log_warning("a greeting from the guest has a wrong length, or is not for RAVE");
        return NULL;
    }
    struct client **place = free_place();
    struct client *client =
        place ? client_create(server.host, packet->client, hello.words + 4 * HELLO_NAME,
                              message_word(&hello, HELLO_CREATOR))
              : NULL;
    if (!client)
        return NULL;
    *place = client;
    client_choose_settings(client);
    server.host->announce(client->name, true, count_clients());

    uint32_t options = (setting_is_given(SETTING_RAVE_ENGINE) ? WIRE_SETTING_NAMES_ENGINE : 0) |
                       (setting(SETTING_RAVE_REREAD_TEXTURES) ? WIRE_REREAD_TEXTURES : 0);
    client->serial = packet->serial;
    client_reply(client, &(struct answer){WIRE_RESULT, kQANoErr, {options}, .word_count = 1});
    return client;
}

static bool ends_frame(uint32_t header)
{
    return header >> 16 == (WIRE_CALL << 8 | MAC_renderEnd) ||
           header >> 16 == (WIRE_CALL << 8 | MAC_swapBuffers);
}

static void serve_packet(const struct packet *packet)
{
    bool is_hello = packet->count && packet->words[0] == WIRE_HELLO;
    struct client *client = is_hello ? greet(packet) : find_client(packet->client);
    if (!client) {
        if (packet->serial)
            send_gone(packet->client, packet->serial);
        return;
    }
    client->last_heard = ++server.packet_count;
    client_choose_settings(client);
    uint32_t last = is_hello ? 0 : serve_messages(client, packet);
    /* After a return, the call that gave the notice goes on, and the reply is its to make. */
    if (last >> 24 == WIRE_RETURN && !client->is_ended)
        return;
    send_reply(client);
    if (ends_frame(last) && !client->is_ended)
        show_frame(client);
    client_sweep_contexts(client);
}

/* --- The stream --- */

/* False if it ends before so many bytes are unread. */
static bool fill(size_t size)
{
    if (server.start + size > sizeof input || server.start == server.end) {
        memmove(input, input + server.start, server.end -= server.start);
        server.start = 0;
    }
    while (!server.has_ended && server.end - server.start < size) {
        size_t count = server.host->receive(input + server.end, sizeof input - server.end);
        server.has_ended = count == 0;
        server.end += count;
    }
    return !server.has_ended;
}

/* Zeros may lie between packets: a guest sends them to finish one that its last life left open. */
static bool find_header(void)
{
    for (; fill(HEADER_BYTES) && load_be32(input + server.start) != WIRE_REQUEST; server.start++) {
        if (input[server.start] && !server.is_skipping) {
            log_warning("the guest sent bytes that are no packet, and they are skipped");
            server.is_skipping = true;
        }
    }
    server.is_skipping = false;
    return !server.has_ended;
}

static void refuse_length(const struct packet *packet)
{
    struct client *client = find_client(packet->client);
    if (client)
        client_fail(client, "a packet cannot have %u words", packet->count);
    else
        log_warning("a packet from the guest cannot have %u words", packet->count);
    server.is_skipping = true;
    if (packet->serial)
        send_gone(packet->client, packet->serial);
}

static void serve_next_packet(void)
{
    if (!find_header())
        return;
    uint32_t header[WIRE_HEADER_WORDS];
    load_be32_array(header, input + server.start, WIRE_HEADER_WORDS);
    server.start += HEADER_BYTES;
    struct packet packet = {header[WIRE_CLIENT], header[WIRE_SERIAL], header[WIRE_LENGTH], NULL};
    if (packet.count > WIRE_PACKET_WORDS - WIRE_HEADER_WORDS) {
        refuse_length(&packet);
    } else if (fill(4 * packet.count)) {
        packet.words = input + server.start;
        server.start += 4 * packet.count;
        serve_packet(&packet);
    }
    free_ended_clients();
}

void server_await_return(struct client *client)
{
    send_reply(client);
    struct client *outer = server.in_notice;
    server.in_notice = client;
    while (server.in_notice == client && !client->is_ended && !server.has_ended)
        serve_next_packet();
    server.in_notice = outer;
    client->is_ended |= server.has_ended;
}

void server_run(const struct server_host *host)
{
    server = (struct server){.host = host};
    while (!server.has_ended)
        serve_next_packet();
    for (int i = 0; i < MAX_CLIENTS; i++) {
        if (server.clients[i])
            server.clients[i]->is_ended = true;
    }
    free_ended_clients();
}
