/* Listing engines and asking them questions. */
#include "front_rave/mac/bridge/engines.h"

#include <ATIRave.h>

#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"
#include "front_rave/mac/bridge/program.h"

const TQAEngine *mac_find_engine(const tp_mac *mac, uint32_t engine)
{
    if (engine == MAC_OWN_ENGINE)
        return rave_own_engine();
    uint32_t index = engine - MAC_FIRST_GUEST_ENGINE;
    if (index < MAC_MAX_ENGINES && mac->engines[index].native)
        return mac->engines[index].native;
    mac_refuse(mac, "0x%08X is not an engine", engine);
    return NULL;
}

/* 0 for an engine of the host's or another guest's, which could not use this guest's pointers. */
static uint32_t guest_value(const tp_mac *mac, const TQAEngine *engine)
{
    for (uint32_t i = 0; i < MAC_MAX_ENGINES; i++) {
        if (mac->engines[i].native == engine)
            return MAC_FIRST_GUEST_ENGINE + i;
    }
    return engine == rave_own_engine() ? MAC_OWN_ENGINE : 0;
}

static uint32_t engine_after(const tp_mac *mac, uint32_t device_address, const TQAEngine *engine)
{
    struct mac_device device;
    if (device_address && !mac_read_device(mac, device_address, &device))
        return 0;
    const TQADevice *native = device_address ? &device.native : NULL;
    do {
        engine = engine ? QADeviceGetNextEngine(native, engine) : QADeviceGetFirstEngine(native);
    } while (engine && !guest_value(mac, engine));
    return engine ? guest_value(mac, engine) : 0;
}

uint32_t mac_QADeviceGetFirstEngine(tp_mac *mac, const uint32_t *arg)
{
    mac_notice_program(mac); /* Every program starts here. */
    return engine_after(mac, arg[0], NULL);
}

uint32_t mac_QADeviceGetNextEngine(tp_mac *mac, const uint32_t *arg)
{
    const TQAEngine *current = mac_find_engine(mac, arg[1]);
    return current ? engine_after(mac, arg[0], current) : 0;
}

uint32_t mac_QAEngineCheckDevice(tp_mac *mac, const uint32_t *arg)
{
    struct mac_device device;
    if (arg[1] && !mac_read_device(mac, arg[1], &device))
        return kQAParamErr;
    return QAEngineCheckDevice(rave_own_engine(), arg[1] ? &device.native : NULL);
}

static TQAError gestalt_name(const tp_mac *mac, uint32_t address)
{
    long length = 0;
    QAEngineGestalt(rave_own_engine(), kQAGestalt_ASCIINameLength, &length);
    uint8_t *name = mac_map(mac, address, length + 1, "the result");
    return name ? QAEngineGestalt(rave_own_engine(), kQAGestalt_ASCIIName, name) : kQAParamErr;
}

static uint32_t address_of_context(const tp_mac *mac, const TQADrawContext *native)
{
    const struct mac_context *context = mac->contexts;
    while (context && context->native != native)
        context = context->next;
    return context && native ? context->block.address : 0;
}

uint32_t mac_QAEngineGestalt(tp_mac *mac, const uint32_t *arg)
{
    if (arg[1] == kQAGestalt_ASCIIName)
        return gestalt_name(mac, arg[2]);
    uint8_t *output = mac_map(mac, arg[2], 4, "the result");
    union {
        long number;
        const TQADrawContext *context;
    } response = {0};
    TQAError error = output ? QAEngineGestalt(rave_own_engine(), arg[1], &response) : kQAParamErr;
    if (error == kQANoErr) {
        store_be32(output, arg[1] == kQATIGestalt_CurrentContext
                               ? address_of_context(mac, response.context)
                               : (uint32_t)response.number);
    }
    return error;
}

uint32_t mac_QAEngineEnable(tp_mac *mac, const uint32_t *arg)
{
    (void)mac;
    return QAEngineEnable((int32_t)arg[0], (int32_t)arg[1]);
}

uint32_t mac_QAEngineDisable(tp_mac *mac, const uint32_t *arg)
{
    mac->has_disabled_engines = true;
    return QAEngineDisable((int32_t)arg[0], (int32_t)arg[1]);
}

void mac_restore_own_engine(tp_mac *mac)
{
    if (!mac->has_disabled_engines)
        return;
    long vendor = 0, id = 0;
    QAEngineGestalt(rave_own_engine(), kQAGestalt_VendorID, &vendor);
    QAEngineGestalt(rave_own_engine(), kQAGestalt_EngineID, &id);
    QAEngineEnable(vendor, id);
    mac->has_disabled_engines = false;
}
