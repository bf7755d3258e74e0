#include "pef_programs.h"

enum { ZEROS, COPY, REPEAT, INTERLEAVE, INTERLEAVE_ZEROS };

struct unpacker {
    struct bytes input;
    uint8_t *output;
    size_t room;
    bool failed;
};

static const uint8_t *take(struct unpacker *u, size_t size)
{
    const uint8_t *taken = bytes_part(u->input, 0, size).data;
    u->input = bytes_from(u->input, size);
    u->failed |= !taken;
    return taken;
}

static uint32_t take_number(struct unpacker *u)
{
    uint32_t number = 0;
    for (const uint8_t *byte; (byte = take(u, 1));) {
        number = number << 7 | (*byte & 0x7F);
        if (!(*byte & 0x80))
            break;
    }
    return number;
}

/* NULL stands for zeros. */
static void put(struct unpacker *u, const uint8_t *bytes, size_t size)
{
    u->failed |= size > u->room;
    if (u->failed)
        return;
    if (bytes)
        memcpy(u->output, bytes, size);
    u->output += size;
    u->room -= size;
}

/* Every opcode is a common part, and then some number of times a piece and the common part. */
bool pef_unpack(struct bytes program, uint8_t *memory, uint32_t size)
{
    struct unpacker u = {program, memory, size, false};
    while (u.input.size && !u.failed) {
        uint32_t first = bytes_number(u.input, 0, 1), opcode = first >> 5;
        take(&u, 1);
        uint32_t common_size = first & 31 ? first & 31 : take_number(&u);
        uint32_t piece_size = opcode >= INTERLEAVE ? take_number(&u) : 0;
        uint32_t times = opcode >= REPEAT ? take_number(&u) : 0;
        bool is_zeros = opcode == ZEROS || opcode == INTERLEAVE_ZEROS;
        const uint8_t *common = is_zeros ? NULL : take(&u, common_size);
        u.failed |= opcode > INTERLEAVE_ZEROS;

        put(&u, common, common_size);
        while (times-- && (common_size || piece_size) && !u.failed) {
            put(&u, take(&u, piece_size), piece_size);
            put(&u, common, common_size);
        }
    }
    return !u.failed;
}
