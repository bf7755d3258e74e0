/* Draw methods whose code is the guest's. */
#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"

/* Gives the guest's engine one primitive of an array or a mesh that the manager is breaking up. */
static void send(const TQADrawContext *native, TQADrawMethodTag tag, const void *const vertices[3],
                 size_t vertex_size, unsigned long flags)
{
    struct mac_context *context = (struct mac_context *)native->drawPrivate;
    uint32_t arguments[5] = {context->block.address, [4] = flags};
    for (size_t i = 0; i < 3 && vertices[i]; i++) {
        size_t offset = MAC_CONTEXT_SCRATCH + i * vertex_size;
        store_be32_array(context->block.host + offset, vertices[i], vertex_size / 4);
        arguments[1 + i] = context->block.address + offset;
    }
    bool was_in_primitive = context->is_in_primitive;
    context->is_in_primitive = true;
    mac_call_guest(context->mac, load_be32(context->block.host + MAC_CONTEXT_METHODS + 4 * tag),
                   arguments);
    context->is_in_primitive = was_in_primitive;
}

static void send_point(const TQADrawContext *native, const TQAVGouraud *v)
{
    send(native, kQADrawPoint, (const void *[3]){v}, sizeof *v, 0);
}

static void send_line(const TQADrawContext *native, const TQAVGouraud *v0, const TQAVGouraud *v1)
{
    send(native, kQADrawLine, (const void *[3]){v0, v1}, sizeof *v0, 0);
}

static void send_gouraud(const TQADrawContext *native, const TQAVGouraud *v0, const TQAVGouraud *v1,
                         const TQAVGouraud *v2, unsigned long flags)
{
    send(native, kQADrawTriGouraud, (const void *[3]){v0, v1, v2}, sizeof *v0, flags);
}

static void send_texture(const TQADrawContext *native, const TQAVTexture *v0, const TQAVTexture *v1,
                         const TQAVTexture *v2, unsigned long flags)
{
    send(native, kQADrawTriTexture, (const void *[3]){v0, v1, v2}, sizeof *v0, flags);
}

uint32_t mac_QARegisterDrawMethod(tp_mac *mac, const uint32_t *arg)
{
    static const TQADrawMethod proxies[RAVE_DRAW_METHODS] = {
        [kQADrawPoint].drawPoint = send_point,
        [kQADrawLine].drawLine = send_line,
        [kQADrawTriGouraud].drawTriGouraud = send_gouraud,
        [kQADrawTriTexture].drawTriTexture = send_texture,
    };
    const uint32_t tag = arg[1], vector = arg[2];
    struct mac_context *context = mac_find_context(mac, arg[0]);
    if (!context || (vector && !mac_map(mac, vector, MAC_VECTOR_SIZE, "the method")))
        return kQAParamErr;
    if (tag >= RAVE_DRAW_METHODS)
        return mac_refuse(mac, "%u is not a draw method's tag", tag);

    store_be32(context->block.host + MAC_CONTEXT_METHODS + 4 * tag,
               vector ? vector : mac_vector(mac, MAC_setFloat + tag));
    if (!context->engine)
        return kQANoErr;
    return QARegisterDrawMethod(context->native, tag,
                                vector ? proxies[tag] : (TQADrawMethod){NULL});
}
