#include "core/texture/texture_pool.h"

#include "core/base/log.h"
#include "core/stream/queue.h"

/* An array starts small and doubles, so memory follows the live textures. */
enum { FIRST_BYTES = 256 << 10, FIRST_LAYERS = 16, MOST_BYTES = 128 << 20 };

static struct array {
    struct pool_shape shape;
    int layers; /* 0 while the number is free. */
    int live;
    uint32_t taken[IR_MAX_LAYERS / 32];
} arrays[IR_MAX_ARRAYS];

static int highest_number;

static int layers_within(const struct pool_shape *shape, int64_t bytes, int most)
{
    int64_t layer = (int64_t)shape->width * shape->height * shape->scale * shape->scale *
                    (int64_t)ir_texel_size(shape->texels);
    return clamp_int(bytes / layer, 1, most);
}

static bool define(int number, const struct pool_shape *shape, int layers)
{
    struct ir_array_define command = {(uint32_t)number, (uint32_t)shape->texels, shape->width,
                                      shape->height,    shape->levels,           layers,
                                      shape->scale,     shape->captures};
    if (!queue_push(IR_ARRAY_DEFINE, &command, sizeof command))
        return false;
    arrays[number].shape = *shape;
    arrays[number].layers = layers;
    highest_number = max_int(highest_number, number);
    return true;
}

/* 0 if there is none and none can be made. */
static int array_with_room(const struct pool_shape *shape)
{
    int most = layers_within(shape, MOST_BYTES, IR_MAX_LAYERS);
    int unused = highest_number + 1;
    for (int number = highest_number; number > 0; number--) {
        const struct array *array = &arrays[number];
        if (array->layers == 0) {
            unused = number;
        } else if (array->live < most && memcmp(&array->shape, shape, sizeof *shape) == 0) {
            bool has_room = array->live < array->layers ||
                            define(number, shape, min_int(2 * array->layers, most));
            return has_room ? number : 0;
        }
    }
    if (unused == IR_MAX_ARRAYS) {
        log_error("more than %d sizes of texture are in use at once", IR_MAX_ARRAYS - 1);
        return 0;
    }
    return define(unused, shape, layers_within(shape, FIRST_BYTES, FIRST_LAYERS)) ? unused : 0;
}

struct pool_slot pool_take(const struct pool_shape *shape)
{
    int number = array_with_room(shape);
    if (!number)
        return (struct pool_slot){0};

    struct array *array = &arrays[number];
    int word = 0;
    while (array->taken[word] == UINT32_MAX)
        word++;
    int bit = __builtin_ctz(~array->taken[word]);
    array->taken[word] |= 1U << bit;
    array->live++;
    return (struct pool_slot){(uint16_t)number, (uint16_t)(32 * word + bit)};
}

void pool_give_back(struct pool_slot slot)
{
    struct array *array = &arrays[slot.array];
    array->taken[slot.layer / 32] &= ~(1U << slot.layer % 32);
    if (--array->live == 0) {
        array->layers = 0;
        queue_push(IR_ARRAY_DESTROY, &(struct ir_object){slot.array}, sizeof(struct ir_object));
    }
}
