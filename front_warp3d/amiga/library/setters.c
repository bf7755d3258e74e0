/* Queries and setters. The first of its kind goes to the host, and the library notes the result and
 * the public fields afterwards. The same call in the same circumstances then needs no host. */
#include "front_warp3d/amiga/library/link.h"

/* The longs of W3D_Context that a call may set. */
struct fields {
    UWORD offset, count, step;
};

struct request {
    struct call *call;
    struct context *context;
    struct fields fields;
    struct question question;
    void *const *data; /* The register that points at a structure, if one does. */
    ULONG data_size;
};

#define FIELDS(first, count) ((struct fields){offsetof(W3D_Context, first), count, 1})

static inline struct fields unit_fields(struct fields first, ULONG unit)
{
    return (struct fields){first.offset + 4 * (unit % W3D_MAX_TMU), first.count, W3D_MAX_TMU};
}

static inline struct fields fields_of(ULONG operation, const struct call *call)
{
    switch (operation) {
    case OP_SetScissor:
        return FIELDS(scissor, 4);
    case OP_SetFogParams:
        return FIELDS(fog, 6);
    case OP_SetTexEnv:
        return FIELDS(globaltexenvmode, 5);
    case OP_SetFrontFace:
        return FIELDS(FrontFaceOrder, 1);
    case OP_VertexPointer:
        return FIELDS(VertexPointer, 4);
    case OP_ColorPointer:
        return FIELDS(ColorPointer, 4);
    case OP_SecondaryColorPointer:
        return FIELDS(SecondaryColorPointer, 4);
    case OP_FogCoordPointer:
        return FIELDS(FogCoordPointer, 4);
    case OP_TexCoordPointer:
        return unit_fields(FIELDS(TexCoordPointer, 6), call->d1);
    case OP_BindTexture:
        return unit_fields(FIELDS(CurrentTex, 1), call->d0);
    default:
        return (struct fields){0};
    }
}

static inline ULONG *field_at(const struct request *request, UWORD index)
{
    UBYTE *first = (UBYTE *)&request->context->public + request->fields.offset;
    return (ULONG *)first + (UWORD)(index * request->fields.step);
}

/* --- From the registers to a question, for each kind of argument in vectors.def --- */

static inline void take_data(struct request *request, void *const *data, ULONG size)
{
    add_to_question(&request->question, *data != NULL);
    request->data = data;
    request->data_size = *data ? size : 0;
}

#define TAKE_context(request, value) (void)0
#define TAKE_any_context TAKE_context
#define TAKE_value(request, value) add_to_question(&(request)->question, (ULONG)(value))
#define TAKE_integer TAKE_value
#define TAKE_address TAKE_value
#define TAKE_flag(request, value) TAKE_value(request, (UWORD)(value))
#define TAKE_texture(request, value) add_texture_to_question(&(request)->question, value)
#define TAKE_color(request, value) take_data(request, &(value), sizeof(W3D_Color))
#define TAKE_scissor(request, value) take_data(request, &(value), sizeof(W3D_Scissor))
#define TAKE_fog(request, value) take_data(request, &(value), sizeof(W3D_Fog))
#define TAKE_single(request, value) take_data(request, &(value), sizeof(W3D_Float))

/* False for a context that is not one. */
static inline bool begin_request(struct request *request, struct call *call, ULONG operation)
{
    request->call = call;
    request->context = find_context(call->a0);
    request->fields = fields_of(operation, call);
    request->data_size = 0;
    begin_question(&request->question, operation);
    if (request->context && operation == OP_GetState)
        add_to_question(&request->question, request->context->public.state & call->d1);
    if (request->context && operation == OP_SetTexEnv)
        add_to_question(&request->question,
                        request->context->public.state & request->context->link.deciding_states);
    return request->context;
}

/* A structure's contents decide no result, but they do decide the fields. */
static void add_fields_to_question(struct request *request)
{
    for (ULONG i = 0; i < request->data_size / 4; i++)
        add_to_question(&request->question, ((const ULONG *)*request->data)[i]);
    for (UWORD i = 0; i < request->fields.count; i++)
        add_to_question(&request->question, *field_at(request, i));
}

/* --- Answering --- */

static ULONG ask_host(const struct request *request)
{
    struct context *context = request->context;
    ULONG result = call_now(request->call);
    if (context->link.may_repeat) {
        ULONG *answer =
            add_answer(&context->answers, &request->question, 1 + request->fields.count);
        *answer++ = result;
        for (UWORD i = 0; i < request->fields.count; i++)
            *answer++ = *field_at(request, i);
    }
    return result;
}

static void queue(const struct request *request)
{
    struct amiga_entry *entry = begin_entry(request->context, request->call, request->data_size);
    ULONG *end = (ULONG *)(entry + 1);
    if (request->data_size)
        *(request->data == &request->call->a1 ? &entry->a1 : &entry->a2) = (ULONG)end;
    for (ULONG i = 0; i < request->data_size / 4; i++)
        *end++ = ((const ULONG *)*request->data)[i];
    end_entry(request->context, entry, end);
}

static ULONG answer_request(struct request *request, bool is_queued)
{
    if (request->data_size && !is_memory(*request->data, request->data_size))
        return call_now(request->call);
    if (request->fields.count)
        add_fields_to_question(request);
    const ULONG *answer = find_answer(&request->context->answers, &request->question);
    if (!answer)
        return ask_host(request);

    /* First, since a full queue goes to the host, which writes the fields as they were. */
    if (is_queued)
        queue(request);
    for (UWORD i = 0; i < request->fields.count; i++)
        *field_at(request, i) = answer[1 + i];
    return answer[0];
}

#define DEFINE_REQUEST(name, is_queued, ...)           \
    ULONG local_##name(struct call *call)              \
    {                                                  \
        struct request request;                        \
        if (!begin_request(&request, call, OP_##name)) \
            return host_call(call);                    \
        __VA_ARGS__;                                   \
        return answer_request(&request, is_queued);    \
    }

#define DEFINE_ASKS(name, ...) DEFINE_REQUEST(name, false, __VA_ARGS__)
#define DEFINE_POINTS DEFINE_ASKS
#define DEFINE_SETS(name, ...) DEFINE_REQUEST(name, true, __VA_ARGS__)
#define DEFINE_DIRECT(...)
#define DEFINE_PIXELS(...)
#define DEFINE_FREES(...)
#define DEFINE_LOCAL(...)
#define DEFINE_DRAWS(...)
#define DEFINE_SWITCHES(...)
#define ARG(kind, register) TAKE_##kind(&request, call->register)
#define VECTOR(offset, name, gate, host, ...) DEFINE_##gate(name, __VA_ARGS__)
#include "front_warp3d/amiga/vectors.def"

/* The whole of `state` would make too many questions, so this one field is worked out here. */
ULONG local_SetState(struct call *call)
{
    struct request request;
    if (!begin_request(&request, call, OP_SetState))
        return host_call(call);
    struct context *context = request.context;
    ULONG before = context->public.state;
    ULONG after = call->d1 == W3D_ENABLE ? before | call->d0 : before & ~call->d0;
    if ((before ^ after) & context->link.eventful_states)
        return call_with_pixels(call);

    add_to_question(&request.question, call->d0);
    add_to_question(&request.question, call->d1);
    const ULONG *answer = find_answer(&context->answers, &request.question);
    if (!answer)
        return ask_host(&request);
    if (after != before) {
        queue(&request);
        context->public.state = after;
    }
    return answer[0];
}
