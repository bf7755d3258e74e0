/* A client's contexts, and the copies of its devices that they draw on. */
#include <stdlib.h>

#include "core/base/log.h"
#include "core/surface/surface.h"
#include "front_rave/arrays.h"
#include "front_rave/engine/tag_table.h"
#include "front_rave/mac/bridge/context.h"
#include "front_rave/mac/bridge/engines.h"
#include "front_rave/mac/bridge/region.h"
#include "tools/serve/client.h"

enum {
    DEVICE = CLIENT_RECORDS,
    RECTS = DEVICE + CLIENT_RECORD_BYTES,
    REGION_HANDLE = RECTS + CLIENT_RECORD_BYTES,
    OUTPUT = REGION_HANDLE + 4,
};

/* By all the clients. */
static size_t contexts_in_use, pixels_in_use, array_items_in_use;

struct client_context *client_context(struct client *client, uint32_t address)
{
    for (size_t i = 0; address && i < client->context_count; i++) {
        if (client->contexts[i].address == address)
            return &client->contexts[i];
    }
    return NULL;
}

void client_sweep_contexts(struct client *client)
{
    for (size_t i = client->context_count; !client->depth && i--;) {
        struct client_context *context = &client->contexts[i];
        if (context->address)
            continue;
        client_free(client, context->pixels);
        free(context->mask);
        contexts_in_use--;
        pixels_in_use -= context->cost;
        array_items_in_use -= context->longest_array;
        *context = client->contexts[--client->context_count];
    }
}

bool context_admits_array(struct client_context *context, uint32_t count)
{
    /* The bridge refuses a longer one itself. */
    if (count <= context->longest_array || count > RAVE_MAX_VERTICES)
        return true;
    size_t total = array_items_in_use + count - context->longest_array;
    if (total > MAX_ARRAY_ITEMS) {
        log_warning("the longest arrays of a guest's contexts may add up to %d items",
                    MAX_ARRAY_ITEMS);
        return false;
    }
    array_items_in_use = total;
    context->longest_array = count;
    return true;
}

static struct rect rect_at(const uint32_t *words)
{
    return rect_from_edges((int32_t)words[0], (int32_t)words[2], (int32_t)words[1],
                           (int32_t)words[3]);
}

/* 0 for one that the front-end will refuse. */
static size_t possible_area(struct rect rect)
{
    return max_int(rect_width(rect), rect_height(rect)) <= SURFACE_MAX_SIZE ? rect_area(rect) : 0;
}

static TQAError make_device(struct client *client, struct client_context *context,
                            const uint32_t *request)
{
    pixel_format format = rave_pixel_format(request[OPEN_PIXEL_TYPE]);
    if (request[OPEN_DEVICE] == WIRE_OFFSCREEN) {
        store_be32_array(client->memory + DEVICE,
                         (const uint32_t[]){kQADeviceOffscreen, request[OPEN_PIXEL_TYPE]}, 2);
        return kQANoErr;
    }
    size_t area = possible_area(context->area);
    if (area && format != FORMAT_NONE && !(request[OPEN_FLAGS] & kQAContext_Cache)) {
        context->pixel_bytes = (uint32_t)format_row_bytes(format, 1);
        size_t size = area * context->pixel_bytes;
        context->pixels = size <= WIRE_HEAP - WIRE_STAGED_DEVICE ? client_alloc(client, size) : 0;
        if (!context->pixels)
            return REFUSE(kQAOutOfMemory, "QADrawContextNew", "the program's memory is used up");
        memcpy(client->memory + context->pixels, client->memory + WIRE_STAGED_DEVICE, size);
    }
    uint32_t width = rect_width(context->area), height = rect_height(context->area);
    const uint32_t device[] = {
        kQADeviceMemory, width * context->pixel_bytes, request[OPEN_PIXEL_TYPE], width, height,
        context->pixels};
    store_be32_array(client->memory + DEVICE, device, COUNT_OF(device));
    if (!context->pixels || !request[OPEN_HAS_REGION])
        return kQANoErr;
    store_be32(client->memory + REGION_HANDLE, WIRE_STAGE);
    return mac_region_mask(client->bridge, REGION_HANDLE, context->area, &context->mask);
}

static TQAError open_context(struct client *client, const uint32_t *request,
                             struct client_context **made)
{
    uint32_t rects[8];
    memcpy(rects, &request[OPEN_RECTS], sizeof rects);
    uint32_t *front = request[OPEN_FLAGS] & kQAContext_Scale ? rects + 4 : rects;
    struct rect area = rect_at(front);
    size_t cost = possible_area(rect_at(rects)) + possible_area(area);
    if (contexts_in_use == MAX_CONTEXTS || cost > MAX_PIXELS - pixels_in_use) {
        return REFUSE(kQAOutOfVideoMemory, "QADrawContextNew",
                      "a guest may have %d contexts, with %d pixels in all", MAX_CONTEXTS,
                      MAX_PIXELS);
    }
    struct client_context *context = *made = &client->contexts[client->context_count++];
    *context = (struct client_context){
        .area = area, .cost = cost, .is_on_screen = request[OPEN_DEVICE] == WIRE_SCREEN};
    contexts_in_use++;
    pixels_in_use += cost;
    TQAError error = make_device(client, context, request);
    if (error)
        return error;

    memcpy(front, (const uint32_t[]){0, rect_width(area), 0, rect_height(area)}, MAC_RECT_SIZE);
    store_be32_array(client->memory + RECTS, rects, COUNT_OF(rects));
    const uint32_t arguments[8] = {DEVICE, RECTS, 0, MAC_OWN_ENGINE, request[OPEN_FLAGS], OUTPUT};
    error = client_dispatch(client, MAC_QADrawContextNew, arguments, 0);
    context->address = load_be32(client->memory + OUTPUT);
    return error;
}

/* Pairs of words: the layer and the tag, then the value. Tags that are 0 are left out. */
static uint32_t list_tags(TQADrawContext *native, uint32_t *list)
{
    uint32_t count = 0;
    for (unsigned tag = 0; tag < TP_RAVE_TAG_DEPTH_TEXTURE + RAVE_SLOTS; tag++) {
        /* The address of ATI's table is the host's own business. */
        if (RAVE_SLOT(tag) == SLOT_OF_NO_TAG || tag == kATIRaveExtFuncs)
            continue;
        for (int layer = 0; layer < RAVE_LAYERS; layer++) {
            uint32_t value = rave_context_tag(native, layer, tag);
            store_be32_array(&list[count], (const uint32_t[]){layer << 16 | tag, value}, 2);
            count += value ? 2 : 0;
        }
    }
    return count;
}

void serve_open(struct client *client, const struct message *message)
{
    uint32_t request[OPEN_WORDS], tags[2 * RAVE_LAYERS * RAVE_SLOTS];
    load_be32_array(request, message->words, OPEN_WORDS);
    struct client_context *context = NULL;
    struct answer answer = {WIRE_RESULT, open_context(client, request, &context), .data = tags};
    if (answer.result == kQANoErr && context) {
        answer.words[OPENED_CONTEXT] = context->address;
        answer.words[OPENED_PIXELS] = context->pixels;
        answer.word_count = OPENED_WORDS;
        answer.data_size =
            4 * list_tags(mac_find_context(client->bridge, context->address)->native, tags);
    }
    client_reply(client, &answer);
}
