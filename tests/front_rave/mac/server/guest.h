/* A guest that speaks the protocol to a server in this process. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "front_rave/mac/wire/calls.h"

/* What the server has said last, and done so far. */
extern struct heard {
    uint32_t part, result, words[WIRE_MAX_ANSWER_WORDS];
    uint32_t first_pixel; /* Of the last picture, which has 32 bits a pixel. */
    int replies, programs, frames;
} heard;

/* Runs a server. Whenever that has read everything, `speak` is called with a count from 0, until it
 * gives false. */
void guest_run(bool (*speak)(int turn));

/* These add to the stream. */
void put_bytes(const void *bytes, size_t size);
void put_words(const uint32_t *words, size_t count);
void put_packet(uint32_t client, bool is_awaited, const uint32_t *words, size_t count);
void put_hello(uint32_t client, uint32_t version);
void put_open(uint32_t client, uint32_t side);

#define LIST(...) (const uint32_t[]){__VA_ARGS__}, sizeof((uint32_t[]){__VA_ARGS__}) / 4
#define CALL(name) wire_message_header(WIRE_CALL, MAC_##name, wire_call_words(MAC_##name))
#define POST(client, ...) put_packet(client, false, LIST(__VA_ARGS__))
#define ASK(client, ...) put_packet(client, true, LIST(__VA_ARGS__))

/* Turns any bytes into a session: mostly well-formed messages with wild contents. */
void guest_run_noise(const uint8_t *data, size_t size);
