/* State tags, and ATI's function table, which one of them yields. */
#include <ATIRave.h>

#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"

/* Apple's OpenGL renderer for ATI reads far past the slots that ATI published. */
enum { ATI_TABLE_SLOTS = 64 };

uint32_t mac_setFloat(struct mac_context *context, const uint32_t *arg)
{
    QASetFloat(context->native, arg[1], (float)*context->mac->call.f1);
    return kQANoErr;
}

uint32_t mac_setInt(struct mac_context *context, const uint32_t *arg)
{
    QASetInt(context->native, arg[1], arg[2]);
    return kQANoErr;
}

uint32_t mac_setPtr(struct mac_context *context, const uint32_t *arg)
{
    QASetPtr(context->native, arg[1], as_pointer(arg[2]));
    return kQANoErr;
}

uint32_t mac_getFloat(struct mac_context *context, const uint32_t *arg)
{
    *context->mac->call.f1 = QAGetFloat(context->native, arg[1]);
    return kQANoErr;
}

uint32_t mac_getInt(struct mac_context *context, const uint32_t *arg)
{
    return (uint32_t)QAGetInt(context->native, arg[1]);
}

static uint32_t ati_table(tp_mac *mac)
{
    if (mac->ati_table)
        return mac->ati_table;
    uint32_t slots[ATI_TABLE_SLOTS];
    for (int slot = 0; slot < ATI_TABLE_SLOTS; slot++) {
        slots[slot] = mac_vector(mac, min_int(MAC_atiClearDrawBuffer + slot, MAC_atiPrivate));
        if (!slots[slot])
            return 0;
    }
    struct mac_block table = mac_alloc(mac, sizeof slots);
    if (table.host)
        store_be32_array(table.host, slots, ATI_TABLE_SLOTS);
    return mac->ati_table = table.address;
}

uint32_t mac_getPtr(struct mac_context *context, const uint32_t *arg)
{
    void *value = QAGetPtr(context->native, arg[1]);
    if (value && arg[1] == kATIRaveExtFuncs)
        return ati_table(context->mac);
    return as_address(value);
}

uint32_t mac_atiPrivate(tp_mac *mac, const uint32_t *arg)
{
    (void)arg;
    mac_refuse(mac, "ATI never published this function");
    return kQANotSupported;
}
