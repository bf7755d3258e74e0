#include "tests/front_warp3d/amiga/mock_amiga.h"

#include <stdlib.h>
#include <string.h>

static uint8_t memory[MOCK_SIZE];
static uint32_t unused;
static mock_host current_host;

void *mock_map(void *user, uint32_t address, uint32_t length)
{
    (void)user;
    uint32_t offset = address - MOCK_START;
    return offset < MOCK_SIZE && length <= MOCK_SIZE - offset ? memory + offset : NULL;
}

static uint8_t *at(uint32_t address, uint32_t length)
{
    uint8_t *bytes = mock_map(NULL, address, length);
    if (!bytes)
        abort();
    return bytes;
}

uint16_t peek_word(uint32_t address)
{
    const uint8_t *bytes = at(address, 2);
    return (uint16_t)(bytes[0] << 8 | bytes[1]);
}

uint32_t peek(uint32_t address)
{
    return (uint32_t)peek_word(address) << 16 | peek_word(address + 2);
}

void poke(uint32_t address, uint32_t value)
{
    uint8_t *bytes = at(address, 4);
    for (int i = 0; i < 4; i++)
        bytes[i] = (uint8_t)(value >> (24 - 8 * i));
}

uint32_t float_bits(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

uint32_t mock_zeros(uint32_t size)
{
    uint32_t address = unused;
    memset(at(address, size), 0, size);
    /* The 68k aligns to two bytes only. */
    unused = (address + size + 3) / 4 * 4 + 2;
    return address;
}

uint32_t mock_longs(const uint32_t *longs, size_t count)
{
    uint32_t address = mock_zeros((uint32_t)count * 4);
    for (uint32_t i = 0; i < count; i++)
        poke(address + 4 * i, longs[i]);
    return address;
}

int32_t mock_call(const struct mock_call *call)
{
    return (int32_t)current_host(&(struct tp_amiga_registers){
        .d1 = call->d1,
        .d2 = call->d2,
        .d3 = call->d3,
        .d4 = call->d4,
        .d5 = call->d0,
        .d6 = call->operation,
        .a1 = call->a1,
        .a2 = call->a2,
        .a3 = call->a3,
        .a4 = call->a4,
        .a5 = call->a0,
    });
}

uint32_t mock_boot(mock_host host)
{
    current_host = host;
    memset(memory, 0, sizeof memory);
    unused = MOCK_START;
    uint32_t driver = mock_zeros(AMIGA_DRIVER_SIZE + AMIGA_DRIVER_NAME_SIZE);
    if (CALL(OP_RESET, .d1 = AMIGA_PROTOCOL) ||
        CALL(OP_ADD_MEMORY, .a1 = MOCK_START, .d1 = MOCK_SIZE) ||
        CALL(OP_DESCRIBE_DRIVER, .a1 = driver))
        return 0;
    return driver;
}

uint32_t mock_bitmap(void)
{
    uint32_t pixels = mock_zeros(TARGET_PITCH * TARGET_SIZE);
    return LONGS(TARGET_PITCH, TARGET_SIZE, TARGET_SIZE, W3D_FMT_A8R8G8B8, pixels);
}

uint32_t mock_pixel(uint32_t bitmap, int x, int y)
{
    return peek(peek(bitmap + 16) + y * peek(bitmap) + 4 * x);
}

uint32_t mock_context(uint32_t bitmap)
{
    uint32_t tags = LONGS(W3D_CC_BITMAP, bitmap, W3D_CC_W3DBM, TRUE, TAG_DONE);
    uint32_t context = mock_zeros(AMIGA_CONTEXT_SIZE + AMIGA_BUFFER_SIZE);
    return CALL(OP_CreateContext, .a1 = tags, .a3 = context) ? 0 : context;
}

uint32_t mock_texture(uint32_t context, uint32_t tags)
{
    uint32_t texture = mock_zeros(AMIGA_TEXTURE_SIZE);
    if (CALL(OP_AllocTexObj, .a0 = context, .a2 = tags, .a3 = texture))
        return 0;
    uint32_t size = (uint32_t)CALL(OP_MIPMAP_BYTES, .a1 = texture);
    if (size && CALL(OP_PLACE_MIPMAPS, .a1 = texture, .a3 = mock_zeros(size)))
        return 0;
    return texture;
}

uint32_t mock_triangle(uint32_t rgb, uint32_t texture)
{
    uint32_t triangle = mock_zeros(200);
    for (uint32_t i = 0; i < 3; i++) {
        uint32_t vertex = triangle + 64 * i;
        poke(vertex, float_bits(i == 1 ? 2 * TARGET_SIZE : 0));
        poke(vertex + 4, float_bits(i == 2 ? 2 * TARGET_SIZE : 0));
        poke(vertex + 8, 0x3FD00000); /* The upper half of 0.25. */
        poke(vertex + 16, float_bits(1));
        poke(vertex + 20, float_bits(i == 1 ? 4 : 0));
        poke(vertex + 24, float_bits(i == 2 ? 4 : 0));
        for (uint32_t channel = 0; channel < 3; channel++)
            poke(vertex + 32 + 4 * channel,
                 float_bits((float)(rgb >> (16 - 8 * channel) & 255) / 255));
        poke(vertex + 44, float_bits(1));
    }
    poke(triangle + 192, texture);
    return triangle;
}

uint32_t mock_link(uint32_t context)
{
    uint32_t link = mock_zeros(sizeof(struct amiga_link));
    return CALL(OP_LINK, .a0 = context, .a1 = link) ? 0 : link;
}

uint32_t mock_queue(uint32_t link, const struct mock_call *call)
{
    const uint32_t entry[] = {sizeof(struct amiga_entry),
                              call->operation,
                              W3D_CCW,
                              call->d0,
                              call->d1,
                              call->d2,
                              call->d3,
                              call->a1,
                              call->a2};
    uint32_t used = peek(LINK_AT(link, used));
    if (used > AMIGA_QUEUE_SIZE - sizeof entry)
        return 0;
    for (uint32_t i = 0; i < sizeof entry / 4; i++)
        poke(LINK_AT(link, queue) + used + 4 * i, entry[i]);
    poke(LINK_AT(link, used), used + sizeof entry);
    return LINK_AT(link, queue) + used;
}

int32_t mock_draw(uint32_t context, uint32_t rgb)
{
    int32_t result = CALL(OP_LockHardware, .a0 = context);
    if (!result)
        result = CALL(OP_DrawTriangle, .a0 = context, .a1 = mock_triangle(rgb, 0));
    return result ? result : CALL(OP_UnLockHardware, .a0 = context);
}
