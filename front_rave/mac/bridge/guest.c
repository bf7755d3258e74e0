/* Calls into the guest, and the log lines for its mistakes. */
#include <stdio.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "front_rave/mac/bridge/records.h"

/* Each level costs the emulator some of its stack. */
enum { MAX_CALLBACK_DEPTH = 16 };

static const char *const names[] = {
#define EXPORT(name) #name,
#define ENGINE_EXPORT EXPORT
#define METHOD EXPORT
#define FUNCTION EXPORT
#include "front_rave/mac/bridge/calls.def"
};

const char *tp_mac_call_name(uint32_t number)
{
    return number < COUNT_OF(names) ? names[number] : NULL;
}

TQAError mac_refuse(const tp_mac *mac, const char *format, ...)
{
    char caller[64];
    snprintf(caller, sizeof caller, "%s from the Mac", tp_mac_call_name(mac->call.number));
    va_list arguments;
    va_start(arguments, format);
    log_list(TP_LOG_WARNING, caller, format, arguments);
    va_end(arguments);
    return kQAParamErr;
}

void mac_refuse_address(const tp_mac *mac, uint32_t address, const char *what)
{
    mac_refuse(mac, "%s at 0x%08X is not in the guest's memory", what, address);
}

uint32_t mac_call_guest(tp_mac *mac, uint32_t vector, const uint32_t arguments[5])
{
    if (mac->is_leaving)
        return kQAError;
    if (mac->callback_depth == MAX_CALLBACK_DEPTH) {
        mac_refuse(mac, "callbacks are nested more than %d deep", MAX_CALLBACK_DEPTH);
        return kQAError;
    }
    if (!mac_map(mac, vector, MAC_VECTOR_SIZE, "the callback"))
        return kQAError;
    CORE_LOCK_SCOPE();
    const struct rave_guest *outer_guest = rave_guest;
    struct mac_call_frame outer_call = mac->call;
    rave_guest = NULL;
    mac->call = (struct mac_call_frame){.number = outer_call.number};
    mac->callback_depth++;
    uint32_t result = mac->host.call(mac->host.user, vector, arguments);
    mac->callback_depth--;
    mac->call = outer_call;
    rave_guest = outer_guest;
    return result;
}

uint32_t mac_vector(tp_mac *mac, uint32_t number)
{
    if (!mac->vectors[number])
        mac->vectors[number] = mac->host.vector(mac->host.user, number);
    if (!mac->vectors[number])
        log_error("the Mac emulator gave no transition vector for %s", names[number]);
    return mac->vectors[number];
}
