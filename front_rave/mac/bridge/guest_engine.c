/* Engines whose code is the guest's. A proxy stands for each in the front-end's manager, which so
 * orders, enables and replaces them, and breaks arrays and meshes up for them. The guest calls the
 * draw methods that they register directly. */
#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"
#include "front_rave/mac/bridge/engines.h"

static uint32_t call_engine(tp_mac *mac, const struct mac_engine *engine, uint32_t vector,
                            const uint32_t arguments[5])
{
    if (!vector)
        return kQANotSupported;
    uint32_t outer_refcon = mac->engine_refcon;
    mac->engine_refcon = engine->refcon;
    uint32_t result = mac_call_guest(mac, vector, arguments);
    mac->engine_refcon = outer_refcon;
    return result;
}

uint32_t mac_forward_to_engine(tp_mac *mac, TQAEngineMethodTag tag, const uint32_t *arg)
{
    if (!mac_find_engine(mac, arg[0]))
        return kQAParamErr;
    const struct mac_engine *engine = &mac->engines[arg[0] - MAC_FIRST_GUEST_ENGINE];
    return call_engine(mac, engine, engine->methods[tag], arg + 1);
}

uint32_t mac_QAGetCurrentEngineRefCon(tp_mac *mac, const uint32_t *arg)
{
    (void)arg;
    return mac->engine_refcon;
}

/* The engine that the manager is asking. NULL unless it asks for that engine's own guest. */
static struct mac_engine *asked_engine(void)
{
    tp_mac *mac = (tp_mac *)rave_guest;
    for (size_t i = 0; mac && i < MAC_MAX_ENGINES; i++) {
        if (mac->engines[i].native == rave_current_engine())
            return &mac->engines[i];
    }
    return NULL;
}

/* Calls a function of the form (question, &answer). */
static TQAError ask(const struct mac_engine *engine, uint32_t vector, uint32_t question,
                    uint32_t *answer)
{
    tp_mac *mac = (tp_mac *)rave_guest;
    struct mac_block block = mac_alloc(mac, 4);
    if (!block.host)
        return kQAOutOfMemory;
    TQAError error = call_engine(mac, engine, vector, (const uint32_t[5]){question, block.address});
    *answer = load_be32(block.host);
    mac_free(mac, block.host);
    return error;
}

static TQAError proxy_gestalt(TQAGestaltSelector selector, void *response)
{
    const struct mac_engine *engine = asked_engine();
    if (!engine || selector == kQAGestalt_ASCIIName)
        return kQANotSupported;
    uint32_t answer;
    TQAError error = ask(engine, engine->methods[kQAEngineGestalt], selector, &answer);
    if (error == kQANoErr)
        *(long *)response = (int32_t)answer;
    return error;
}

/* Every export that makes the manager check a device has that device first. */
static TQAError proxy_check_device(const TQADevice *device)
{
    (void)device;
    tp_mac *mac = (tp_mac *)rave_guest;
    const struct mac_engine *engine = asked_engine();
    if (!engine)
        return kQANotSupported;
    return call_engine(mac, engine, engine->methods[kQAEngineCheckDevice],
                       (const uint32_t[5]){mac->call.arguments[0]});
}

static TQAError proxy_context_new(TQADrawContext *native, const TQADevice *device,
                                  const TQARect *rect, const TQAClip *clip, unsigned long flags)
{
    (void)device, (void)rect, (void)clip;
    tp_mac *mac = (tp_mac *)rave_guest;
    struct mac_engine *engine = asked_engine();
    if (!engine)
        return kQANotSupported;
    struct mac_context *context = mac->call.new_context;
    context->engine = engine;
    context->native = native;
    native->drawPrivate = (TQADrawPrivate *)context;
    const uint32_t *arg = mac->call.arguments;
    return call_engine(mac, engine, engine->methods[kQADrawPrivateNew],
                       (const uint32_t[5]){context->block.address, arg[0], arg[1], arg[2], flags});
}

static void proxy_context_delete(TQADrawPrivate *draw_private)
{
    const struct mac_context *context = (const struct mac_context *)draw_private;
    call_engine(context->mac, context->engine, context->engine->methods[kQADrawPrivateDelete],
                (const uint32_t[5]){load_be32(context->block.host)});
}

/* The manager needs no others, since mac_forward_to_engine() calls the rest. */
static TQAError proxy_get_method(TQAEngineMethodTag tag, TQAEngineMethod *method)
{
    static const TQAEngineMethod proxies[RAVE_ENGINE_METHODS] = {
        [kQADrawPrivateNew].drawPrivateNew = proxy_context_new,
        [kQADrawPrivateDelete].drawPrivateDelete = proxy_context_delete,
        [kQAEngineCheckDevice].engineCheckDevice = proxy_check_device,
        [kQAEngineGestalt].engineGestalt = proxy_gestalt,
    };
    tp_mac *mac = (tp_mac *)rave_guest;
    struct mac_engine *engine = mac->call.new_engine;
    engine->native = rave_current_engine();
    uint32_t vector;
    if (ask(engine, engine->get_method, tag, &vector) != kQANoErr || !vector ||
        !mac_map(mac, vector, MAC_VECTOR_SIZE, "an engine's method"))
        return kQANotSupported;
    engine->methods[tag] = vector;
    *method = proxies[tag];
    return method->drawPrivateNew ? kQANoErr : kQANotSupported;
}

static TQAError register_engine(tp_mac *mac, uint32_t get_method, uint32_t refcon)
{
    if (!mac_map(mac, get_method, MAC_VECTOR_SIZE, "the callback"))
        return kQAParamErr;
    if (mac->callback_depth)
        return mac_refuse(mac, "an engine cannot register inside a callback");
    struct mac_engine *engine = mac->engines;
    while (engine->native) {
        if (++engine == mac->engines + MAC_MAX_ENGINES) {
            mac_refuse(mac, "a guest may register %d engines at most", MAC_MAX_ENGINES);
            return kQAOutOfMemory;
        }
    }
    *engine = (struct mac_engine){.get_method = get_method, .refcon = refcon};
    mac->call.new_engine = engine;
    TQAError error = QARegisterEngineWithRefCon(proxy_get_method, (int32_t)refcon);
    if (error != kQANoErr)
        engine->native = NULL;
    return error;
}

uint32_t mac_QARegisterEngine(tp_mac *mac, const uint32_t *arg)
{
    return register_engine(mac, arg[0], 0);
}

uint32_t mac_QARegisterEngineWithRefCon(tp_mac *mac, const uint32_t *arg)
{
    return register_engine(mac, arg[0], arg[1]);
}

void mac_unregister_engines(tp_mac *mac)
{
    for (size_t i = 0; i < MAC_MAX_ENGINES; i++) {
        if (mac->engines[i].native)
            rave_engine_unregister(mac->engines[i].native);
        mac->engines[i].native = NULL;
    }
}
