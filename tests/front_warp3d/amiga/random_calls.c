#include "tests/front_warp3d/amiga/random_calls.h"

enum { OBJECTS = 32, POKE = 0xE0, POKE_QUEUE = 0xF8 };

/* In a step's last byte but one: how its call is made. */
enum { LINKED = 1, QUEUED = 2 };

static uint32_t objects[OBJECTS], link;

static void make_objects(uint32_t driver)
{
    uint32_t bitmap = mock_bitmap();
    uint32_t context = mock_context(bitmap);
    uint32_t image = mock_zeros(1024);
    uint32_t tags = LONGS(W3D_ATO_IMAGE, image, W3D_ATO_FORMAT, W3D_A8R8G8B8, W3D_ATO_WIDTH, 4,
                          W3D_ATO_HEIGHT, 4, W3D_ATO_PALETTE, image, W3D_ATO_MIPMAP, 2,
                          W3D_ATO_MIPMAPPTRS, LONGS(image, image, 0), TAG_DONE);
    uint32_t texture = mock_texture(context, tags);
    uint32_t triangle = mock_triangle(0xC08040, texture);
    uint32_t pointers = LONGS(triangle, triangle + 64, triangle + 128, texture, image);
    const uint32_t made[OBJECTS] = {
        context,
        context + 212,
        context + 356,
        context + 612,
        texture,
        triangle,
        pointers,
        bitmap,
        mock_bitmap(),
        LONGS(6, 3, 5, W3D_FMT_R5G6B5, MOCK_END - 30),
        LONGS(TARGET_PITCH, 4, 4, W3D_FMT_A8R8G8B8, peek(bitmap + 16)),
        LONGS(TARGET_PITCH, 4, 4, W3D_FMT_A8R8G8B8, MOCK_END - 4 * TARGET_PITCH),
        image,
        tags,
        driver,
        LONGS(3, triangle, texture, 0, 0, 0),
        LONGS(3, pointers, texture, image),
        LONGS(1, 1, 2, 2),
        LONGS(W3D_CC_BITMAP, bitmap, W3D_CC_W3DBM, 1, W3D_CC_YOFFSET, 2, W3D_CC_DOUBLEHEIGHT, 0, 0),
        LONGS(W3D_BLEND_STAGE, 1, W3D_BLEND_FACTOR, image, W3D_COLOR_COMBINE, 4, TAG_DONE),
        LONGS(W3D_BMI_DRIVER, driver, W3D_BMI_WIDTH, 64, TAG_MORE, tags),
        mock_zeros(1024),
        mock_zeros(1024),
        MOCK_END - 4,
        MOCK_END - 64,
        MOCK_END - 1024,
        MOCK_WILD,
        0x7FFFFFFF,
        0xFFFFFFFF,
        -64U,
        float_bits(3.5F),
        0x7FC00000,
    };
    for (size_t i = 0; i < OBJECTS; i++)
        objects[i] = made[i];

    link = mock_link(context);
    CALL(OP_AllocZBuffer, .a0 = context);
    CALL(OP_AllocStencilBuffer, .a0 = context);
    CALL(OP_InterleavedArray, .a0 = context, .a1 = triangle, .d0 = 64,
         .d1 = W3D_VFORMAT_PACK_COLOR | W3D_VFORMAT_TCOORD_0);
}

/* A byte chooses an object, a single bit or a small number. */
static uint32_t value_of(uint8_t byte)
{
    uint32_t low = byte % OBJECTS;
    return byte < 96 ? objects[low] : byte < 128 ? 1U << low : byte < 160 ? low : byte % 5U;
}

void make_random_calls(mock_host host, const uint8_t *data, size_t size)
{
    make_objects(mock_boot(host));
    for (; size >= RANDOM_STEP_SIZE; data += RANDOM_STEP_SIZE, size -= RANDOM_STEP_SIZE) {
        uint32_t v[RANDOM_STEP_SIZE];
        for (size_t i = 1; i < RANDOM_STEP_SIZE; i++)
            v[i] = value_of(data[i]);
        uint32_t address = objects[data[1] % OBJECTS] + data[2] % 64 * 4;
        /* Most calls need the context to get anywhere. */
        uint32_t a0 = data[6] < 64 ? v[6] : objects[0];
        struct mock_call call = {
            1 + data[0] % OP_COUNT, v[1], v[2], v[3], v[4], v[5], a0, v[7], v[8], v[9], v[10]};
        if (data[0] >= POKE_QUEUE)
            address = LINK_AT(link, used) + data[2] % 64 * 4;
        if (data[0] >= POKE) {
            if (mock_map(NULL, address, 4))
                poke(address, v[3]);
        } else if (data[9] & QUEUED) {
            mock_queue(link, &call);
        } else {
            call.operation += data[9] & LINKED ? OP_LINKED : 0;
            mock_call(&call);
        }
    }
}
