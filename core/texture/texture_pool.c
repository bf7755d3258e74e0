#include "core/texture/texture_pool.h"

#include "core/base/budget.h"
#include "core/base/log.h"
#include "core/stream/queue.h"

/* An array starts small and doubles, then grows in steps, so memory follows the live textures.
 * Replacements are dear to read again and so are never moved; their arrays stay small instead. */
enum {
    FIRST_BYTES = 256 << 10,
    FIRST_LAYERS = 16,
    STEP_TEXELS = 2 << 20,
    MOST_BYTES = 64 << 20,
    MOST_INDEX_BYTES = 4 << 20, /* The back-end's decoded copy may be eight times as large. */
    MOST_REPLACEMENT_BYTES = 4 << 20,
};

struct array {
    struct pool_shape shape;
    int layers; /* 0 while the number is free. */
    int live;
    int peak; /* The most that were live since the last look for sparse arrays. */
    bool is_sparse;
    uint32_t taken[IR_MAX_LAYERS / 32];
};

/* It is all zeros again when the last texture has left. */
static struct {
    struct array arrays[IR_MAX_ARRAYS];
    int count, highest_number;
} pool;

static int64_t layer_texels(const struct pool_shape *shape, int level)
{
    return (int64_t)max_int(shape->width * shape->scale >> level, 1) *
           max_int(shape->height * shape->scale >> level, 1);
}

static int64_t layer_bytes(const struct pool_shape *shape)
{
    int64_t texels = 0;
    for (int level = 0; level < shape->levels; level++)
        texels += layer_texels(shape, level);
    return texels * (int64_t)ir_texel_size(shape->texels);
}

static int layers_within(const struct pool_shape *shape, int64_t bytes, int most)
{
    return clamp_int(bytes / (int64_t)ir_texel_size(shape->texels) / layer_texels(shape, 0), 1,
                     most);
}

static int first_layers(const struct pool_shape *shape)
{
    return layers_within(shape, FIRST_BYTES, FIRST_LAYERS);
}

static int most_layers(const struct pool_shape *shape)
{
    int64_t bytes = shape->replaces                     ? MOST_REPLACEMENT_BYTES
                    : ir_texel_size(shape->texels) == 1 ? MOST_INDEX_BYTES
                                                        : MOST_BYTES;
    return layers_within(shape, bytes, IR_MAX_LAYERS);
}

/* A layer counts as a cache until a program's texture has it. */
static void count_as_live(const struct pool_shape *shape, int layers)
{
    if (!shape->replaces) {
        budget_add_live(layers * layer_bytes(shape));
        budget_add_cache(-layers * layer_bytes(shape));
    }
}

static bool define(int number, const struct pool_shape *shape, int layers)
{
    struct ir_array_define command = {(uint32_t)number, (uint32_t)shape->texels, shape->width,
                                      shape->height,    shape->levels,           layers,
                                      shape->scale,     shape->captures};
    if (!queue_push(IR_ARRAY_DEFINE, &command, sizeof command))
        return false;
    struct array *array = &pool.arrays[number];
    budget_add_cache((layers - array->layers) * layer_bytes(shape));
    pool.count += array->layers == 0;
    pool.highest_number = max_int(pool.highest_number, number);
    array->shape = *shape;
    array->layers = layers;
    return true;
}

static bool grow(int number, int most)
{
    const struct array *array = &pool.arrays[number];
    int step = clamp_int(STEP_TEXELS / layer_texels(&array->shape, 0), 1, array->layers);
    return define(number, &array->shape, min_int(array->layers + step, most));
}

/* 0 if there is none and none can be made. */
static int array_with_room(const struct pool_shape *shape)
{
    int most = most_layers(shape);
    int unused = pool.highest_number + 1;
    for (int number = pool.highest_number; number > 0; number--) {
        const struct array *array = &pool.arrays[number];
        if (array->layers == 0)
            unused = number;
        else if (array->live < most && memcmp(&array->shape, shape, sizeof *shape) == 0)
            return array->live < array->layers || grow(number, most) ? number : 0;
    }
    if (unused == IR_MAX_ARRAYS) {
        log_error("more than %d sizes of texture are in use at once", IR_MAX_ARRAYS - 1);
        return 0;
    }
    return define(unused, shape, first_layers(shape)) ? unused : 0;
}

struct pool_slot pool_take(const struct pool_shape *shape)
{
    int number = array_with_room(shape);
    if (!number)
        return (struct pool_slot){0};

    struct array *array = &pool.arrays[number];
    int word = 0;
    while (array->taken[word] == UINT32_MAX)
        word++;
    int bit = __builtin_ctz(~array->taken[word]);
    array->taken[word] |= 1U << bit;
    array->live++;
    array->peak = max_int(array->peak, array->live);
    count_as_live(shape, 1);
    return (struct pool_slot){(uint16_t)number, (uint16_t)(32 * word + bit)};
}

void pool_give_back(struct pool_slot slot)
{
    struct array *array = &pool.arrays[slot.array];
    array->taken[slot.layer / 32] &= ~(1U << slot.layer % 32);
    count_as_live(&array->shape, -1);
    if (--array->live > 0)
        return;
    budget_add_cache(-array->layers * layer_bytes(&array->shape));
    *array = (struct array){0};
    pool.count--;
    while (pool.highest_number > 0 && pool.arrays[pool.highest_number].layers == 0)
        pool.highest_number--;
    queue_push(IR_ARRAY_DESTROY, &(struct ir_object){slot.array}, sizeof(struct ir_object));
}

/* A draw takes a texture and a palette for each unit, and may have begun with as many others. */
bool pool_is_crowded(void)
{
    return pool.count >= IR_MAX_ARRAYS - 4 * IR_UNITS;
}

bool pool_mark_sparse(bool is_short)
{
    bool any = false;
    for (int number = 1; number <= pool.highest_number; number++) {
        struct array *array = &pool.arrays[number];
        int needed = is_short ? array->live : array->peak;
        array->is_sparse = array->layers && !array->shape.replaces &&
                           array->layers > first_layers(&array->shape) &&
                           2 * needed < array->layers;
        array->peak = array->live;
        any |= array->is_sparse;
    }
    return any;
}

bool pool_is_sparse(struct pool_slot slot)
{
    return pool.arrays[slot.array].is_sparse;
}
