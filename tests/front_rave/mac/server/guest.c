#include "tests/front_rave/mac/server/guest.h"

#include <sys/mman.h>

#include "core/base/guest_memory.h"
#include "tools/serve/server.h"

struct heard heard;

static uint8_t stream[1 << 18];
static size_t written, read_so_far;
static bool (*speaker)(int turn);
static int turn;

void put_bytes(const void *bytes, size_t size)
{
    memcpy(stream + written, bytes, size);
    written += size;
}

void put_words(const uint32_t *words, size_t count)
{
    store_be32_array(stream + written, words, count);
    written += 4 * count;
}

void put_packet(uint32_t client, bool is_awaited, const uint32_t *words, size_t count)
{
    put_words(LIST(WIRE_REQUEST, client, is_awaited, (uint32_t)count));
    put_words(words, count);
}

void put_hello(uint32_t client, uint32_t version)
{
    ASK(client, wire_message_header(WIRE_HELLO, 0, HELLO_WORDS), version, WIRE_RAVE, 0,
        0x03411B42 /* "A", an escape, "B" */, 0, 0, 0, 0, 0, 0, 0);
}

void put_open(uint32_t client, uint32_t side)
{
    ASK(client, wire_message_header(WIRE_OPEN, 0, OPEN_WORDS), WIRE_SCREEN, kQAPixel_RGB32,
        kQAContext_DoubleBuffer, 0, 0, side, 0, side, 0, 0, 0, 0);
}

/* In odd pieces, as a socket may. */
static size_t receive_bytes(void *bytes, size_t size)
{
    while (read_so_far == written) {
        written = read_so_far = 0;
        if (!speaker(turn++))
            return 0;
    }
    size = (size_t)min_int(min_int((int)size, 37), (int)(written - read_so_far));
    memcpy(bytes, stream + read_so_far, size);
    read_so_far += size;
    return size;
}

/* A picture of another depth than 32 bits hides the rest of its reply. */
static bool take_reply(const void *bytes, size_t size)
{
    const uint8_t *at = (const uint8_t *)bytes + 4 * WIRE_LENGTH,
                  *end = (const uint8_t *)bytes + size;
    heard.replies++;
    while (end - at > 4 * (1 + PICTURE_WORDS) && load_be32(at) == WIRE_PICTURE) {
        uint64_t area = (uint64_t)load_be32(at + 4 + 4 * PICTURE_WIDTH) *
                        load_be32(at + 4 + 4 * PICTURE_HEIGHT);
        at += 4 * (1 + PICTURE_WORDS);
        heard.first_pixel = load_be32(at);
        at = area < (uint64_t)(end - at) / 4 ? at + 4 * area : end;
    }
    uint32_t words[3 + WIRE_MAX_ANSWER_WORDS] = {0};
    load_be32_array(words, at, (size_t)min_int((int)(end - at) / 4, COUNT_OF(words)));
    heard.part = words[0];
    heard.result = words[1];
    memcpy(heard.words, words + 3, sizeof heard.words);
    return true;
}

/* AddressSanitizer would spend most of the fuzzer's time marking so much. A page that faults stands
 * on each side instead. */
enum { GUARD = 1 << 16 };

static void *allocate(size_t count, size_t size)
{
    char *pages =
        mmap(NULL, count * size + 2 * GUARD, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    bool is_made =
        pages != MAP_FAILED && mprotect(pages + GUARD, count * size, PROT_READ | PROT_WRITE) == 0;
    return is_made ? pages + GUARD : NULL;
}

static void release(void *memory)
{
    if (memory)
        munmap((char *)memory - GUARD, WIRE_MEMORY_END + 2 * GUARD);
}

static void announce(const char *program, bool has_come, int count)
{
    (void)program, (void)has_come;
    heard.programs = count;
}

static void show(const void *target, int width, int height)
{
    (void)target, (void)width, (void)height;
    heard.frames++;
}

void guest_run(bool (*speak)(int turn))
{
    heard = (struct heard){0};
    speaker = speak;
    written = read_so_far = 0;
    turn = 0;
    server_run(&(struct server_host){receive_bytes, take_reply, allocate, release, announce, show});
}
