/* One guest's state, and the bridge's ways into that guest. */
#pragma once

#include <RAVESystem.h>
#include <triptych/mac.h>

#include "core/base/buffer.h"
#include "core/base/guest_memory.h"
#include "core/base/pointer_set.h"
#include "front_rave/guest.h"

enum { MAC_NAME_SIZE = 32 /* A Str31. */ };
enum { MAC_MAX_ENGINES = 16 };

/* The front-end's handles reach the guest unchanged. These kinds are deleted when it leaves. */
enum mac_kind { MAC_TEXTURE, MAC_BITMAP, MAC_COLOR_TABLE, MAC_NOTIFICATION, MAC_KIND_COUNT };

/* An engine that the guest registered. It is free while `native` is NULL. */
struct mac_engine {
    const TQAEngine *native;
    uint32_t get_method, refcon;
    uint32_t methods[RAVE_ENGINE_METHODS];
};

struct mac_context;

struct tp_mac {
    struct rave_guest guest; /* First, so that the front-end's pointer to it leads back here. */
    struct tp_mac_host host;
    struct guest_memory memory;

    /* The call in progress. */
    struct mac_call_frame {
        uint32_t number;
        const uint32_t *arguments;
        double *f1;
        struct mac_context *new_context;
        struct mac_engine *new_engine;
    } call;
    unsigned callback_depth;
    uint32_t engine_refcon;
    bool is_leaving; /* The guest's code may be gone, so none of it is run. */

    struct mac_context *contexts;
    struct mac_context *deleted_contexts; /* They wait for every callback to return. */
    struct pointer_set objects[MAC_KIND_COUNT];
    struct mac_engine engines[MAC_MAX_ENGINES];
    bool has_disabled_engines;
    uint8_t program_name[MAC_NAME_SIZE];
    unsigned library_users;
    bool has_quit;      /* The last of them. What it left waits for every callback to return. */
    bool has_deletions; /* That, or a deleted context: one test for each call. */

    struct buffer blocks; /* Of what has been allocated in the guest. */
    size_t block_count;
    uint32_t vectors[TP_MAC_MAX_CALLS];
    uint32_t ati_table;
};

/* Logs the guest's mistake under the name of the call in progress, and gives kQAParamErr. */
__attribute__((cold)) PRINTF_LIKE(2, 3) TQAError
    mac_refuse(const tp_mac *mac, const char *format, ...);

__attribute__((cold)) void mac_refuse_address(const tp_mac *mac, uint32_t address,
                                              const char *what);

/* NULL, logged, unless the range is the guest's. */
static inline uint8_t *mac_map(const tp_mac *mac, uint32_t address, uint64_t size, const char *what)
{
    uint8_t *mapped = guest_map(&mac->memory, address, size);
    if (UNLIKELY(!mapped))
        mac_refuse_address(mac, address, what);
    return mapped;
}

/* Runs a function of the guest's. kQAError if the vector is wild, callbacks nest too deeply or the
 * guest is leaving. */
uint32_t mac_call_guest(tp_mac *mac, uint32_t vector, const uint32_t arguments[5]);

/* The transition vector for a call. 0, logged, if the emulator has none. */
uint32_t mac_vector(tp_mac *mac, uint32_t number);

/* Zeroed memory of the guest's, in both its addresses. `host` is NULL, logged, if there is none. */
struct mac_block {
    uint8_t *host;
    uint32_t address, size;
};

struct mac_block mac_alloc(tp_mac *mac, size_t size);
void mac_free(tp_mac *mac, const void *host);
void mac_free_all(tp_mac *mac);

/* The guest's address of a place inside an allocated block, or 0. */
uint32_t mac_address_of(const tp_mac *mac, const void *host);
