#include "front_rave/mac/engine/link.h"

#include "front_rave/mac/engine/context.h"
#include "front_rave/mac/engine/memory.h"
#include "front_rave/mac/engine/transport.h"

/* A server may be starting OpenGL or compiling shaders, but a greeting needs neither. */
enum { PATIENCE = 15 * TICKS_PER_SECOND, PATIENCE_FOR_GREETING = 4 * TICKS_PER_SECOND };

/* The manager asks many questions, and each would otherwise search again. */
enum { PAUSE_AFTER_FAILURE = TICKS_PER_SECOND / 2, PAUSE_AFTER_SILENCE = 30 * TICKS_PER_SECOND };

struct link link;

static const struct transport *transport;
static uint32_t *packet;
static uint32_t server, client, serial, sessions, patience;
static bool is_closed;
static const uint8_t *unread;
static uint32_t unread_size;

static struct failure {
    bool has_happened;
    uint32_t tick;
    uint32_t server; /* That was there, but would not serve. */
    enum engine_step step;
} last_search, last_server;

void link_lose(void)
{
    if (!link.session)
        return;
    transport->close();
    link.session = unread_size = 0;
    contexts_lose_all();
}

/* --- Waiting --- */

struct wait {
    uint32_t spins, began;
};

/* The spins end it even if the Mac's clock stands still. */
static void wait_on(struct wait *wait)
{
    if (++wait->spins % 64)
        return;
    if (wait->spins == 64)
        wait->began = TickCount();
    bool is_late = TickCount() - wait->began > patience || wait->spins == 0;
    if (is_late)
        last_server = (struct failure){true, TickCount(), server, SERVER_IS_SILENT};
    if (is_late || transport->server() != server)
        link_lose();
}

/* No reply is due while we send. What comes is for a process that gave up, and it is thrown away,
 * since the server may be stuck on it. */
static void send_bytes(const void *bytes, uint32_t size)
{
    struct wait wait = {0};
    for (uint32_t sent = 0; link.session && sent < size;) {
        uint32_t part = transport->send((const uint8_t *)bytes + sent, size - sent);
        sent += part;
        if (part) {
            wait.spins = 0;
        } else {
            transport->receive(&unread);
            wait_on(&wait);
        }
    }
    unread_size = 0;
}

bool link_read(void *bytes, uint32_t size)
{
    struct wait wait = {0};
    for (uint32_t done = 0; link.session && done < size;) {
        if (!unread_size && !(unread_size = transport->receive(&unread))) {
            wait_on(&wait);
            continue;
        }
        uint32_t part = smaller(size - done, unread_size);
        if (bytes)
            memcpy((uint8_t *)bytes + done, unread, part);
        unread += part;
        unread_size -= part;
        done += part;
        wait.spins = 0;
    }
    return link.session != 0;
}

/* --- Packets --- */

static void send_packet(uint32_t awaited_serial)
{
    uint32_t words = (uint32_t)(link.at - packet);
    packet[WIRE_MAGIC] = WIRE_REQUEST;
    packet[WIRE_CLIENT] = client;
    packet[WIRE_SERIAL] = awaited_serial;
    packet[WIRE_LENGTH] = words - WIRE_HEADER_WORDS;
    link.at = packet + WIRE_HEADER_WORDS;
    if (words > WIRE_HEADER_WORDS)
        send_bytes(packet, 4 * words);
}

void link_flush(void)
{
    send_packet(0);
}

bool link_ask(void)
{
    serial += serial == UINT32_MAX ? 2 : 1;
    send_packet(serial);
    /* Replies that nobody read may come first. */
    uint32_t header[WIRE_LENGTH];
    link_read(header, sizeof header);
    while (link.session && (header[WIRE_MAGIC] != WIRE_REPLY || header[WIRE_CLIENT] != client ||
                            header[WIRE_SERIAL] != serial)) {
        uint8_t next = 0;
        link_read(&next, 1);
        for (int i = 0; i < WIRE_LENGTH; i++)
            header[i] = header[i] << 8 | (i + 1 < WIRE_LENGTH ? header[i + 1] >> 24 : next);
    }
    return link.session != 0;
}

void link_write(uint32_t address, const void *bytes, uint32_t size)
{
    enum { OVERHEAD = 3, FEWEST_WORDS = 64 };
    for (uint32_t done = 0, part; done < size; done += part) {
        if (link.end - link.at < OVERHEAD + FEWEST_WORDS)
            link_flush();
        part = smaller(size - done, 4 * (uint32_t)(link.end - link.at - OVERHEAD));
        uint32_t *words = link_message(WIRE_WRITE, 0, 2 + wire_words_for(part));
        words[0] = address + done;
        words[1] = part;
        memcpy(words + 2, (const uint8_t *)bytes + done, part);
    }
}

TQAError link_complain(const char *text)
{
    uint32_t size = 1;
    while (text[size - 1])
        size++;
    if (link.session)
        memcpy(link_message(WIRE_COMPLAINT, 0, wire_words_for(size)), text, size);
    return kQAParamErr;
}

/* --- Sessions --- */

static void write_greeting(void)
{
    uint32_t *hello = link_message(WIRE_HELLO, 0, HELLO_WORDS), time[2] = {0};
    struct ProcessSerialNumber process = {0};
    struct ProcessInfoRec info = {.length = sizeof info,
                                  .name = (unsigned char *)&hello[HELLO_NAME]};
    GetCurrentProcess(&process);
    GetProcessInformation(&process, &info);
    Microseconds(time);
    hello[HELLO_VERSION] = WIRE_VERSION;
    hello[HELLO_API] = WIRE_RAVE;
    hello[HELLO_CREATOR] = info.signature;
    client = process.low;
    serial += time[1];
}

static enum engine_step greet(void)
{
    link.session = ++sessions;
    patience = PATIENCE_FOR_GREETING;
    /* If the Mac was restarted in mid-packet, the server still wants the rest. */
    memset(packet, 0, 4 * WIRE_PACKET_WORDS);
    send_bytes(packet, 4 * WIRE_PACKET_WORDS);
    link.at = packet + WIRE_HEADER_WORDS;
    link.end = packet + WIRE_PACKET_WORDS;
    write_greeting();

    enum { PART, RESULT, COUNT, OPTIONS, REPLY_WORDS = 6 };
    uint32_t reply[REPLY_WORDS] = {0};
    if (link_ask() && link_read(reply, 4) && reply[PART] != WIRE_RESULT) {
        link_lose();
        return SERVER_REFUSES;
    }
    if (!link_read(&reply[RESULT], sizeof reply - 4))
        return SERVER_IS_SILENT;
    link.options = reply[OPTIONS];
    patience = PATIENCE;
    return SERVER_ANSWERS;
}

static bool is_recent(const struct failure *failure, uint32_t ticks)
{
    return failure->has_happened && TickCount() - failure->tick < ticks;
}

static enum engine_step try_transport(void)
{
    if (!transport->open())
        return NO_WAY_TO_HOST;
    server = transport->server();
    bool has_failed = server == last_server.server && is_recent(&last_server, PAUSE_AFTER_SILENCE);
    if (!server || has_failed || (!packet && !(packet = memory_take(4 * WIRE_PACKET_WORDS)))) {
        transport->close();
        return has_failed ? last_server.step : NO_SERVER;
    }
    enum engine_step step = greet();
    if (step != SERVER_ANSWERS)
        last_server = (struct failure){true, TickCount(), server, step};
    return step;
}

bool link_connect(void)
{
    static const struct transport *const transports[] = {&virtio_transport, &file_transport};
    if (link.session && transport->server() != server)
        link_lose();
    if (link.session || is_closed || is_recent(&last_search, PAUSE_AFTER_FAILURE))
        return link.session != 0;

    link.status = (struct engine_status){NO_WAY_TO_HOST, false};
    for (int i = 0; i < 2 && !link.session; i++) {
        transport = transports[i];
        short step = try_transport();
        if (step > link.status.step)
            link.status = (struct engine_status){step, transport == &file_transport};
    }
    last_search = (struct failure){.has_happened = !link.session, .tick = TickCount()};
    return link.session != 0;
}

void link_close(void)
{
    if (link.session) {
        link_message(WIRE_GOODBYE, 0, 0);
        link_flush();
        link_lose();
    }
    is_closed = true;
}
