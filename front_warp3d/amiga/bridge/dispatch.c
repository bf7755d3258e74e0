/* A function for each row of vectors.def: it unpacks the registers, calls the front-end, and tells
 * the guest what changed. */
#include "core/ir/ir_vertex.h"
#include "front_warp3d/amiga/bridge/arguments.h"
#include "front_warp3d/amiga/bridge/drivers.h"
#include "front_warp3d/amiga/bridge/link.h"
#include "front_warp3d/amiga/bridge/primitives.h"
#include "front_warp3d/amiga/bridge/program.h"
#include "front_warp3d/amiga/bridge/spans.h"
#include "front_warp3d/amiga/bridge/tags.h"

/* A member for each kind of argument. */
union argument {
    ULONG value;
    int integer;
    W3D_Bool flag;
    void *address;
    const uint8_t *error;
    W3D_Context *context, *any_context;
    W3D_Texture *texture;
    W3D_Driver *driver;
    struct TagItem *tags;
    W3D_Color *color;
    W3D_Scissor *scissor;
    W3D_Fog *fog;
    ULONG *word;
    W3D_Float *single;
    W3D_Double *real;
    W3D_Point *point;
    W3D_Line *line;
    W3D_Lines *lines;
    W3D_Triangle *triangle;
    W3D_TriangleV *triangle_v;
    W3D_Triangles *triangles;
    W3D_TrianglesV *triangles_v;
};

struct arguments {
    union argument d0, d1, d2, d3, d4, a0, a1, a2, a3, a4;
};

static ULONG after_call(struct amiga_call *call, ULONG result)
{
    if (call->context)
        amiga_store_context(call->context);
    if (call->texture)
        amiga_refresh_texture(call->texture);
    return result;
}

static inline ULONG after_draw(struct amiga_call *call, ULONG result)
{
    amiga_texture_was_drawn(call->texture);
    return result;
}

static ULONG after_update(struct amiga_call *call, ULONG result)
{
    if (call->texture && result == W3D_SUCCESS)
        amiga_refresh_mipmaps(call->texture);
    return after_call(call, result);
}

static ULONG after_array_setter(struct amiga_call *call, ULONG result)
{
    amiga_store_arrays(call->context);
    return result;
}

static void before_array_draw(struct amiga_call *call, struct amiga_texture *bound[IR_UNITS])
{
    const struct amiga_context *context = call->context;
    amiga_load_arrays(context, IR_UNITS);
    for (int unit = 0; unit < IR_UNITS; unit++) {
        uint32_t address = load_be32(context->guest + CONTEXT_CURRENT_TEX + 4 * unit);
        bound[unit] = address ? amiga_find_texture(call->amiga, address) : NULL;
        context->host->CurrentTex[unit] = amiga_host_texture(bound[unit], address);
    }
}

static ULONG after_array_draw(struct amiga_texture *bound[IR_UNITS], ULONG result)
{
    for (int unit = 0; unit < IR_UNITS; unit++)
        amiga_texture_was_drawn(bound[unit]);
    return result;
}

/* The table's host column: how the front-end is called, and what the guest is told afterwards.
 *
 *   CALL, VOID  W3D_NAME, with or without a result; then the context's and the texture's fields
 *   OWN         the same through the bridge's amiga_NAME
 *   STATE       as CALL, but nothing is told if no state has changed
 *   UPDATE      as CALL, and the generated mipmaps too
 *   DRAW        only the texture's fields, if the draw uploaded it
 *   ELEMENTS    the same for a draw from the arrays, whose fields are read first
 *   ARRAYS      an array's setter: the arrays' fields are read first, and written after */
#define RUN_CALL(name, ...) return after_call(call, W3D_##name(__VA_ARGS__))
#define RUN_VOID(name, ...) return W3D_##name(__VA_ARGS__), after_call(call, W3D_SUCCESS)
#define RUN_OWN(name, ...) return after_call(call, amiga_##name(call, __VA_ARGS__))
#define RUN_DRAW(name, ...) return after_draw(call, W3D_##name(__VA_ARGS__))
#define RUN_UPDATE(name, ...) return after_update(call, W3D_##name(__VA_ARGS__))
#define RUN_NONE(name, ...) return W3D_UNSUPPORTED
#define RUN_STATE(name, ...)                                               \
    ULONG before = in.a0.context->state, result = W3D_##name(__VA_ARGS__); \
    return result || in.a0.context->state != before ? after_call(call, result) : result
#define RUN_ARRAYS(name, ...)                      \
    amiga_load_arrays(call->context, W3D_MAX_TMU); \
    return after_array_setter(call, W3D_##name(__VA_ARGS__))
#define RUN_ELEMENTS(name, ...)            \
    struct amiga_texture *bound[IR_UNITS]; \
    before_array_draw(call, bound);        \
    return after_array_draw(bound, W3D_##name(__VA_ARGS__))

#define ARG(kind, register) (in->register.kind = unpack_##kind(call, REGISTER(call, register)))
#define VECTOR(offset, vector, gate, host, ...)                                       \
    static inline void unpack_##vector(struct amiga_call *call, struct arguments *in) \
    {                                                                                 \
        (void)in;                                                                     \
        call->name = "W3D_" #vector;                                                  \
        __VA_ARGS__;                                                                  \
    }
#include "front_warp3d/amiga/vectors.def"
#undef VECTOR
#undef ARG

/* A refused choice of mode must not look like a mode's ID. */
static ULONG refusal(const struct amiga_call *call, enum amiga_operation operation)
{
    return operation == OP_BestModeID || operation == OP_RequestMode ? INVALID_ID : call->refusal;
}

#define ARG(kind, register) in.register.kind
#define VECTOR(offset, vector, gate, host, ...)           \
    static uint32_t run_##vector(struct amiga_call *call) \
    {                                                     \
        struct arguments in;                              \
        unpack_##vector(call, &in);                       \
        if (UNLIKELY(call->refusal))                      \
            return refusal(call, OP_##vector);            \
        RUN_##host(vector, __VA_ARGS__);                  \
    }
#include "front_warp3d/amiga/vectors.def" // NOLINT(readability-duplicate-include)
#undef VECTOR

/* An embedding emulator's own map function knows the ranges. */
static uint32_t add_memory(struct amiga_call *call)
{
    (void)call;
    return W3D_SUCCESS;
}

static uint32_t move_bitmap(struct amiga_call *call)
{
    return unpack_context(call, REGISTER(call, a0)) ? amiga_move_bitmap(call) : call->refusal;
}

static uint32_t is_ahead(struct amiga_call *call)
{
    const struct amiga_context *context = amiga_find_context(call->amiga, REGISTER(call, a0));
    return context && w3d_is_ahead(context->host);
}

static uint32_t drop_drawing(struct amiga_call *call)
{
    W3D_Context *host = unpack_context(call, REGISTER(call, a0));
    if (host)
        w3d_drop_drawing(host);
    return call->refusal;
}

static uint32_t (*const operations[OP_COUNT])(struct amiga_call *) = {
#define VECTOR(offset, vector, ...) [OP_##vector] = run_##vector,
#include "front_warp3d/amiga/vectors.def" // NOLINT(readability-duplicate-include)
    [OP_ADD_MEMORY] = add_memory,
    [OP_DESCRIBE_DRIVER] = amiga_describe_driver,
    [OP_FIND_BITMAP] = amiga_find_bitmap,
    [OP_MOVE_BITMAP] = move_bitmap,
    [OP_IS_AHEAD] = is_ahead,
    [OP_MIPMAP_BYTES] = amiga_mipmap_bytes,
    [OP_PLACE_MIPMAPS] = amiga_place_mipmaps,
    [OP_TAKE_FREED] = amiga_take_freed,
    [OP_NAME_PROGRAM] = amiga_name_program,
    [OP_LINK] = amiga_link,
    [OP_OFFER_MODES] = amiga_offer_modes,
    [OP_DROP_DRAWING] = drop_drawing,
};

static uint32_t other_operation(struct amiga_call *call)
{
    if ((call->registers->d6 ^ OP_LINKED) < OP_LINKED)
        return amiga_run_linked(call);
    amiga_refuse(call, "there is no operation %u", (unsigned)call->registers->d6);
    return call->refusal;
}

uint32_t amiga_dispatch(struct amiga_call *call, tp_amiga *amiga,
                        const struct tp_amiga_registers *registers)
{
    call->amiga = amiga;
    call->registers = registers;
    call->name = "Warp3D.library";
    call->refusal = W3D_SUCCESS;
    call->context = NULL;
    call->texture = NULL;
    call->error = NULL;

    uint32_t operation = registers->d6;
    bool known = operation < OP_COUNT && operations[operation];
    uint32_t result = known ? operations[operation](call) : other_operation(call);
    if (UNLIKELY(call->error))
        store_be32(call->error, result);
    return result;
}
