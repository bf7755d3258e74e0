/* A draw context: the structure in the guest, and the front-end's behind it. */
#pragma once

#include "front_rave/mac/bridge/records.h"

/* The guest's TQADrawContext, and after it room for what a callback is given. */
enum {
    MAC_CONTEXT_METHODS = 8,
    MAC_CONTEXT_SCRATCH = 148,
    MAC_CONTEXT_SIZE = MAC_CONTEXT_SCRATCH + 3 * sizeof(TQAVTexture),
};

/* Vertices that the guest submitted. They are read when a mesh is drawn, as it may change them. */
struct mac_mesh {
    const uint8_t *guest;
    uint32_t count;
    struct buffer swapped;
};

struct mac_notice {
    struct mac_context *context;
    uint32_t vector, refcon;
};

struct mac_context {
    struct mac_block block;
    TQADrawContext *native;
    tp_mac *mac;
    struct mac_context *next;
    struct mac_engine *engine; /* NULL for Triptych's own. */

    struct mac_device device;
    struct rect area; /* On the device. */
    uint32_t flags;
    uint8_t *clip_mask;
    bool display_changed;

    struct mac_notice notices[kQAMethod_NumSelectors];
    struct mac_mesh gouraud_mesh, texture_mesh;
    struct buffer vertices, numbers;
    bool is_in_primitive; /* The manager is feeding those buffers to a guest's engine. */
};

/* NULL, logged, unless the address is a live context's. */
static inline struct mac_context *mac_find_context(const tp_mac *mac, uint32_t address)
{
    for (struct mac_context *context = mac->contexts; context; context = context->next) {
        if (context->block.address == address && context->native)
            return context;
    }
    mac_refuse(mac, "0x%08X is not a draw context", address);
    return NULL;
}

/* What a method gives when it is not called on a context. */
__attribute__((cold)) uint32_t mac_answer_without_context(uint32_t number, double *f1);

/* The context is gone for the guest at once, but a callback's caller may still be using it. */
void mac_delete_context(struct mac_context *context);
void mac_free_deleted_contexts(tp_mac *mac);

/* The guest's address of the context's pixels or depths. 0, logged, if it cannot reach them. */
uint32_t mac_buffer_address(const struct mac_context *context, const void *host);

/* Writes a memory device. False as above. */
bool mac_store_device(const struct mac_context *context, uint8_t *record, const TQADevice *device);
