/* This process's session with the server: packets out, and bytes in. Every wait has a limit. Once
 * the server is lost, messages are dropped and reads fail. */
#pragma once

#include "front_rave/mac/engine/status.h"
#include "front_rave/mac/engine/system.h"
#include "front_rave/mac/wire/wire.h"

extern struct link {
    uint32_t *at, *end; /* The room in the packet. */
    uint32_t session;   /* 0 without a server. What was made in another session is gone. */
    uint32_t options;   /* Of enum wire_option. */
    struct engine_status status;
} link;

/* Finds a server unless it has one. Only after this has once been true may messages be made. */
bool link_connect(void);

/* For a program that quits. It never connects again. */
void link_close(void);

/* Ends the session. */
void link_lose(void);

/* Sends the packet, and awaits nothing. */
void link_flush(void);

/* Room for a message's words. */
static inline uint32_t *link_message(enum wire_message kind, uint32_t call, uint32_t words)
{
    if (__builtin_expect(link.at + words >= link.end, 0))
        link_flush();
    uint32_t *header = link.at;
    *header = wire_message_header(kind, call, words);
    link.at = header + 1 + words;
    return header + 1;
}

/* Into this client's memory on the host. */
void link_write(uint32_t address, const void *bytes, uint32_t size);

/* Has the host log the program's mistake, and gives kQAParamErr. */
TQAError link_complain(const char *text);

/* Sends the packet, and waits for the start of the reply to its last message. */
bool link_ask(void);

/* The reply's next bytes. A NULL `bytes` skips them. */
bool link_read(void *bytes, uint32_t size);
