/* The protocol between a guest's engine and `triptych serve`, which both compile. docs/protocol.md
 * describes it. Everything is made of big-endian 32-bit words. */
#pragma once

#include <stdint.h>

enum {
    WIRE_VERSION = 1,
    WIRE_RAVE = 0x52415645,    /* "RAVE" */
    WIRE_REQUEST = 0x54503E3E, /* "TP>>" */
    WIRE_REPLY = 0x54503C3C,   /* "TP<<" */
};

/* A packet's header. A reply has the first three words. */
enum { WIRE_MAGIC, WIRE_CLIENT, WIRE_SERIAL, WIRE_LENGTH, WIRE_HEADER_WORDS };

/* With its header. */
enum { WIRE_PACKET_WORDS = 16384 };

enum wire_message {
    WIRE_HELLO = 1,
    WIRE_GOODBYE,
    WIRE_CALL,
    WIRE_WRITE,
    WIRE_OPEN,
    WIRE_DESCRIBE,
    WIRE_RETURN,
    WIRE_COMPLAINT,
};

/* A message's first word. `words` follow it. */
static inline uint32_t wire_message_header(enum wire_message kind, uint32_t call, uint32_t words)
{
    return (uint32_t)kind << 24 | call << 16 | words;
}

static inline uint32_t wire_words_for(uint32_t bytes)
{
    return bytes / 4 + (bytes % 4 != 0);
}

/* The parts of a reply: any number of pictures, and then one of the others. */
enum wire_part { WIRE_PICTURE = 1, WIRE_RESULT, WIRE_NOTICE, WIRE_GONE };

/* The most words in a result or a notice. */
enum { WIRE_MAX_ANSWER_WORDS = 16 };

/* The words of the messages and answers that are not calls. */
enum { HELLO_VERSION, HELLO_API, HELLO_CREATOR, HELLO_NAME, HELLO_WORDS = HELLO_NAME + 8 };
enum wire_option { WIRE_SETTING_NAMES_ENGINE = 1, WIRE_REREAD_TEXTURES = 2 };

enum wire_device { WIRE_MEMORY_DEVICE, WIRE_SCREEN, WIRE_OFFSCREEN };
enum {
    OPEN_DEVICE,
    OPEN_PIXEL_TYPE,
    OPEN_FLAGS,
    OPEN_HAS_REGION,
    OPEN_RECTS,
    OPEN_WORDS = OPEN_RECTS + 8
};
enum { OPENED_CONTEXT, OPENED_PIXELS, OPENED_WORDS };

enum { BLOCK_WIDTH, BLOCK_HEIGHT, BLOCK_BYTES, BLOCK_WORDS };
enum { PICTURE_CONTEXT, PICTURE_LEFT, PICTURE_TOP, PICTURE_WIDTH, PICTURE_HEIGHT, PICTURE_WORDS };
enum {
    NOTICE_CONTEXT,
    NOTICE_DEVICE,
    NOTICE_RECT = NOTICE_DEVICE + 6,
    NOTICE_WORDS = NOTICE_RECT + 4
};

/* A client's memory on the host, in which pointers point. */
enum {
    WIRE_NOTICES = 0x00010000, /* A notice's "function" is this plus 8 times its selector. */
    WIRE_STAGE = 0x00100000,   /* For the arrays and pixels of the next call. */
    WIRE_HEAP = 0x06100000,    /* The server's to hand out. */
    WIRE_MEMORY_END = 0x10000000,
};

/* When a context is opened, its clip region lies at the stage's start and its device's pixels here.
 */
enum { WIRE_STAGED_DEVICE = WIRE_STAGE + 0x10000 };

/* Stands for a texture, bitmap or table that the program made up, so that the host refuses it. */
#define WIRE_WILD_OBJECT UINT32_MAX

#define VIRTIO_PORT_NAME "org.triptych.0"

/* The file that carries the stream where an emulator only shares a folder. It has two rings, and
 * four counts of the bytes that have passed. Each count is followed by its complement, since a read
 * may see half of a write. */
#define LINK_FILE_NAME "Triptych Link"
enum { LINK_FILE_MAGIC = 0x54504C31 /* "TPL1" */, LINK_RING_BYTES = 1 << 21 };
enum { LINK_UP_RING = 4096, LINK_DOWN_RING = LINK_UP_RING + LINK_RING_BYTES };

/* The header's words. The server's number is new for each server, and 0 when none runs. */
enum {
    LINK_MAGIC = 0,
    LINK_SERVER = 2,
    LINK_UP_READ = 4,
    LINK_DOWN_WRITTEN = 6,
    LINK_UP_WRITTEN = 8,
    LINK_DOWN_READ = 10,
    LINK_HEADER_WORDS = 12,
};
