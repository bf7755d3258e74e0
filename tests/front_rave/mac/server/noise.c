#include <string.h>

#include "core/base/util.h"
#include "tests/front_rave/mac/server/guest.h"

static const uint8_t *noise;
static size_t left;

/* What the server has handed out, so that later messages can name it. */
static uint32_t contexts[4], objects[4], *wanted;

static uint32_t next_byte(void)
{
    return left ? (left--, *noise++) : 0;
}

static uint32_t next_word(void)
{
    static const uint32_t special[] = {
        WIRE_STAGE,          WIRE_STAGE + 64,   WIRE_HEAP,         WIRE_HEAP - 4,
        WIRE_MEMORY_END - 4, UINT32_MAX,        INT32_MAX,         0x80000000,
        0x3F800000,          0x41800000,        0x7FC00000,        1000,
        WIRE_NOTICES,        WIRE_NOTICES + 24, WIRE_NOTICES + 32, 2000};
    uint32_t choice = next_byte(), word = 0;
    if (choice < 160)
        return choice < 128 ? choice % 40 : 1000 + choice % 43;
    if (choice < 240)
        return special[choice % COUNT_OF(special)];
    for (int i = 0; i < 4; i++)
        word = word << 8 | next_byte();
    return word;
}

static uint32_t next_argument(enum wire_argument kind)
{
    uint32_t choice = kind >= ARG_CONTEXT && kind <= ARG_STAGED ? next_byte() : 255;
    if (choice >= 250)
        return next_word();
    if (kind == ARG_STAGED)
        return WIRE_STAGE + 16 * (choice % 4);
    if (kind == ARG_CONTEXT_OR_NULL && choice < 128)
        return 0;
    return (kind == ARG_OBJECT ? objects : contexts)[choice % 4];
}

static uint32_t write_call(uint32_t *words)
{
    uint32_t call = next_byte() % MAC_CALL_COUNT, count = 1;
    for (int i = 0; i < WIRE_MAX_ARGUMENTS; i++) {
        enum wire_argument kind = wire_calls[call][i];
        for (uint32_t word = 0; word < wire_argument_words(kind); word++)
            words[count++] = next_argument(kind);
        if (kind == ARG_OUT_OBJECT)
            wanted = &objects[next_byte() % 4];
    }
    words[0] = wire_message_header(WIRE_CALL, call, count - 1);
    return count;
}

static uint32_t write_other(uint32_t *words, enum wire_message kind)
{
    uint32_t count = kind == WIRE_OPEN ? OPEN_WORDS : kind == WIRE_RETURN ? 0 : next_byte() % 20;
    for (uint32_t i = 1; i <= count; i++)
        words[i] = next_word();
    if (kind == WIRE_WRITE && count >= 2)
        words[2] = 4 * (count - 2);
    if (kind == WIRE_OPEN)
        wanted = &contexts[next_byte() % 4];
    words[0] = wire_message_header(kind, 0, count);
    return 1 + count;
}

static bool speak(int turn)
{
    if (wanted && heard.part == WIRE_RESULT && heard.result == kQANoErr)
        *wanted = heard.words[0];
    wanted = NULL;
    uint32_t choice = turn < 2 ? 0 : next_byte(), client = choice % 64 == 63 ? next_byte() : 1;
    uint32_t words[64];
    if (turn == 1) {
        put_open(client, 16);
        wanted = &contexts[0];
    } else if (turn == 0 || choice >= 250) {
        put_hello(client, WIRE_VERSION);
    } else if (choice >= 244) {
        size_t size = next_byte();
        size = size < left ? size : left;
        put_bytes(noise, size);
        noise += size;
        left -= size;
    } else if (choice >= 190) {
        enum wire_message kind = choice < 215   ? WIRE_WRITE
                                 : choice < 225 ? WIRE_RETURN
                                                : choice % 10;
        bool is_posted = kind == WIRE_WRITE || kind == WIRE_COMPLAINT;
        put_packet(client, !is_posted, words, write_other(words, kind));
    } else {
        put_packet(client, choice % 4, words, write_call(words));
    }
    if (turn == 2)
        contexts[1] = contexts[2] = contexts[3] = contexts[0];
    return turn < 2 || left;
}

void guest_run_noise(const uint8_t *data, size_t size)
{
    noise = data;
    left = size;
    wanted = NULL;
    memset(contexts, 0, sizeof contexts);
    memset(objects, 0, sizeof objects);
    guest_run(speak);
}
