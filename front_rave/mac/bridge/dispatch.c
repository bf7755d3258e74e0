/* A bridge's life, and the calls that its guest makes. */
#include <stdlib.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"
#include "front_rave/mac/bridge/engines.h"
#include "front_rave/mac/bridge/objects.h"
#include "front_rave/mac/bridge/program.h"

static const struct call {
    uint32_t (*method)(struct mac_context *context, const uint32_t *arg);
    uint32_t (*function)(tp_mac *mac, const uint32_t *arg);
    bool has_engine;
    TQAEngineMethodTag engine_method;
} calls[] = {
#define EXPORT(id) {.function = mac_##id},
#define ENGINE_EXPORT(id) {NULL, mac_##id, true, k##id},
#define METHOD(id) {.method = mac_##id},
#define FUNCTION EXPORT
#include "front_rave/mac/bridge/calls.def"
};

/* Out of line, so that a method's dispatch does not pay for its registers. */
__attribute__((noinline)) static uint32_t run_function(tp_mac *mac, const struct call *call,
                                                       const uint32_t *arg)
{
    if (call->has_engine && arg[0] != MAC_OWN_ENGINE)
        return mac_forward_to_engine(mac, call->engine_method, arg);
    CORE_LOCK_SCOPE();
    const struct rave_guest *outer_guest = rave_guest;
    rave_guest = &mac->guest;
    mac->call.arguments = arg;
    uint32_t result = call->function(mac, arg);
    rave_guest = outer_guest;
    return result;
}

static void delete_leftovers(tp_mac *mac)
{
    CORE_LOCK_SCOPE();
    mac->is_leaving = true;
    while (mac->contexts)
        mac_delete_context(mac->contexts);
    mac_free_deleted_contexts(mac);
    mac_delete_objects(mac);
    mac_unregister_engines(mac);
    mac_restore_own_engine(mac);
    mac_free_all(mac);
    mac_forget_program(mac);
    mac->ati_table = 0;
    mac->is_leaving = mac->has_quit = false;
}

__attribute__((noinline)) static void delete_what_waits(tp_mac *mac)
{
    mac_free_deleted_contexts(mac);
    if (mac->has_quit)
        delete_leftovers(mac);
    mac->has_deletions = false;
}

uint32_t tp_mac_dispatch(tp_mac *mac, uint32_t number, const uint32_t arguments[8], double *f1)
{
    if (UNLIKELY(number >= COUNT_OF(calls))) {
        log_warning("the Mac made RAVE call %u, which does not exist", number);
        return kQANotSupported;
    }
    mac->call.number = number;
    mac->call.f1 = f1;
    uint32_t result;
    if (calls[number].method) {
        struct mac_context *context = mac_find_context(mac, arguments[0]);
        result = context ? calls[number].method(context, arguments)
                         : mac_answer_without_context(number, f1);
    } else {
        result = run_function(mac, &calls[number], arguments);
    }
    if (UNLIKELY(mac->has_deletions) && !mac->callback_depth)
        delete_what_waits(mac);
    return result;
}

static void *allocate_for_front_end(const struct rave_guest *guest, size_t size)
{
    return mac_alloc((tp_mac *)guest, size).host;
}

static void free_for_front_end(const struct rave_guest *guest, void *memory)
{
    mac_free((tp_mac *)guest, memory);
}

tp_mac *tp_mac_create(const struct tp_mac_host *host)
{
    if (!host || !host->map || !host->alloc || !host->free || !host->vector || !host->call) {
        log_error("tp_mac_create needs the services map, alloc, free, vector and call");
        return NULL;
    }
    tp_mac *mac = calloc(1, sizeof *mac);
    if (!mac) {
        log_error("out of memory for the Mac bridge");
        return NULL;
    }
    mac->guest = (struct rave_guest){.alloc = allocate_for_front_end, .free = free_for_front_end};
    mac->host = *host;
    mac->memory = (struct guest_memory){host->map, host->user};
    return mac;
}

void tp_mac_destroy(tp_mac *mac)
{
    if (!mac)
        return;
    delete_leftovers(mac);
    free(mac);
}

uint32_t mac_libraryOpen(tp_mac *mac, const uint32_t *arg)
{
    (void)arg;
    mac_notice_program(mac);
    mac->library_users++;
    mac->has_quit = false;
    return kQANoErr;
}

/* Games quit without deleting anything, and the emulator runs on. */
uint32_t mac_libraryClose(tp_mac *mac, const uint32_t *arg)
{
    (void)arg;
    if (mac->library_users && --mac->library_users == 0)
        mac->has_quit = mac->has_deletions = true;
    return kQANoErr;
}
