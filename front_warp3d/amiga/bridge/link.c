#include "front_warp3d/amiga/bridge/link.h"

#include "front_warp3d/amiga/bridge/arguments.h"
#include "front_warp3d/formats.h"

#define LINK_FIELD(context, field) ((context)->link + offsetof(struct amiga_link, field))

_Static_assert((int)W3D_FLUSH_AFTER_DRAWING == AMIGA_FLUSH_AFTER_DRAWING &&
                   (int)W3D_FLUSH_NEVER == AMIGA_FLUSH_NEVER,
               "the library is told the front-end's numbers");

/* The gate column of vectors.def. Those from SETS on may be queued. */
enum gate { DIRECT, PIXELS, FREES, LOCAL, ASKS, POINTS, SETS, DRAWS, SWITCHES };

static enum gate gate_of(uint32_t operation)
{
    static const uint8_t gates[OP_COUNT] = {
#define VECTOR(offset, name, gate, ...) [OP_##name] = (gate),
#include "front_warp3d/amiga/vectors.def"
#undef VECTOR
    };
    return operation < OP_COUNT ? gates[operation] : DIRECT;
}

/* --- The queue --- */

static void run_entry(tp_amiga *amiga, const struct amiga_context *context,
                      const struct amiga_entry *entry)
{
    if (gate_of(entry->operation) < SETS) {
        log_refusal("Warp3D.library", "operation %u cannot be queued", (unsigned)entry->operation);
        return;
    }
    const struct tp_amiga_registers registers = {
        .d6 = entry->operation,
        .REGISTER_a0 = context->address,
        .REGISTER_d0 = entry->d0,
        .REGISTER_d1 = entry->d1,
        .REGISTER_d2 = entry->d2,
        .REGISTER_d3 = entry->d3,
        .REGISTER_a1 = entry->a1,
        .REGISTER_a2 = entry->a2,
    };
    struct amiga_call call;
    store_be32(context->guest + CONTEXT_FRONT_FACE, entry->front_face);
    amiga_dispatch(&call, amiga, &registers);
}

/* No call that may be queued destroys the context. */
static void run_queue(tp_amiga *amiga, const struct amiga_context *context)
{
    uint32_t left = load_be32(LINK_FIELD(context, used));
    if (left == 0)
        return;
    store_be32(LINK_FIELD(context, used), 0);
    uint32_t front_face = load_be32(context->guest + CONTEXT_FRONT_FACE);
    w3d_reuse_patterns(context->host);

    const uint8_t *next = LINK_FIELD(context, queue);
    struct amiga_entry entry;
    while (left >= sizeof entry && left <= AMIGA_QUEUE_SIZE) {
        load_be32_array(&entry, next, sizeof entry / 4);
        if (entry.size < sizeof entry || entry.size > left)
            break;
        run_entry(amiga, context, &entry);
        next += entry.size;
        left -= entry.size;
    }
    if (left)
        log_refusal("Warp3D.library", "%u bytes of the queue are no calls", (unsigned)left);
    store_be32(context->guest + CONTEXT_FRONT_FACE, front_face);
}

/* --- What the library is told --- */

/* A draw whose texture still waits to be uploaded must not be remembered: the same draw may upload
 * it next time, under states that the library does not compare. */
static bool may_repeat(const struct amiga_call *call, uint32_t result)
{
    if ((int32_t)result < 0 && (int32_t)result != W3D_WARNING)
        return false;
    const struct amiga_texture *texture = call->texture;
    return gate_of(call->registers->d6) != DRAWS || !texture ||
           !(call->context->host->state & W3D_TEXMAPPING) || (texture->resident && !texture->dirty);
}

static enum w3d_flush_need next_flush_need(const struct amiga_context *context, uint32_t operation)
{
    if (operation == OP_Flush)
        return w3d_need_for_flush(context->host);
    bool still_never = context->flush_need == W3D_FLUSH_NEVER &&
                       w3d_is_watching_writes(context->host) && !w3d_reads_back_at(W3D_AT_FLUSH);
    return still_never ? W3D_FLUSH_NEVER : W3D_FLUSH_ALWAYS;
}

static struct amiga_area area_in(const W3D_Bitmap *pixels, uint32_t address, struct rect area)
{
    area = rect_intersect(area, (struct rect){0, 0, pixels->width, pixels->height});
    if (rect_is_empty(area))
        return (struct amiga_area){0};
    pixel_format format = w3d_target_format(pixels->format);
    uint32_t pitch = (uint32_t)pixels->bprow;
    return (struct amiga_area){
        address + (uint32_t)area.top * pitch + (uint32_t)format_row_bytes(format, area.left),
        (uint32_t)format_row_bytes(format, rect_width(area)), (uint32_t)rect_height(area), pitch};
}

static void tell(const struct amiga_context *context, bool repeats, struct amiga_area written)
{
    store_be32(LINK_FIELD(context, circumstances), w3d_circumstances(context->host));
    store_be32(LINK_FIELD(context, may_repeat), repeats);
    store_be32(LINK_FIELD(context, eventful_states), W3D_EVENTFUL_STATES);
    store_be32(LINK_FIELD(context, deciding_states), W3D_DECIDING_STATES);
    store_be32(LINK_FIELD(context, reads_patterns), w3d_reads_patterns());
    store_be32(LINK_FIELD(context, flush_writes), w3d_reads_back_at(W3D_AT_FLUSH));
    store_be32(LINK_FIELD(context, flush_need), context->flush_need);
    store_be32_array(LINK_FIELD(context, written), &written, sizeof written / 4);
}

/* --- Operations --- */

uint32_t amiga_link(struct amiga_call *call)
{
    unpack_context(call, REGISTER(call, a0));
    uint8_t *link =
        amiga_map_required(call, REGISTER(call, a1), sizeof(struct amiga_link), "the queue");
    if (call->refusal)
        return call->refusal;
    call->context->link = link;
    tell(call->context, false, (struct amiga_area){0});
    return W3D_SUCCESS;
}

uint32_t amiga_run_linked(struct amiga_call *call)
{
    tp_amiga *amiga = call->amiga;
    struct tp_amiga_registers registers = *call->registers;
    registers.d6 -= OP_LINKED;
    struct amiga_call plain;
    struct amiga_context *context = amiga_find_context(amiga, REGISTER(call, a0));
    if (!context || !context->link)
        return amiga_dispatch(&plain, amiga, &registers);

    run_queue(amiga, context);
    /* A call that changes the target writes to the old one. */
    W3D_Bitmap pixels = context->pixels;
    uint32_t address = context->pixels_address;
    uint32_t result = amiga_dispatch(&plain, amiga, &registers);
    if (registers.d6 != OP_DestroyContext) {
        context->flush_need = next_flush_need(context, registers.d6);
        tell(context, may_repeat(&plain, result),
             area_in(&pixels, address, w3d_take_written(context->host)));
    }
    return result;
}
