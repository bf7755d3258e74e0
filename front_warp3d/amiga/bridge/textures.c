#include "front_warp3d/amiga/bridge/textures.h"

#include <stdlib.h>

#include "front_warp3d/amiga/bridge/fields.h"

/* A texture costs the guest 146 bytes, so nothing else would stop one that leaks them. */
enum { MAX_TEXTURE_BYTES = 256 << 20 };

/* --- The context's two lists --- */

static void join(struct amiga_node *first, struct amiga_node *second)
{
    first->next = second;
    second->previous = first;
    store_be32(first->guest, second->address);
    store_be32(second->guest + 4, first->address);
}

/* A MinList is two nodes that overlap by one pointer. */
static void start_list(struct amiga_list *list, const struct amiga_context *context, int offset)
{
    list->head =
        (struct amiga_node){NULL, NULL, context->address + offset, context->guest + offset};
    list->tail = (struct amiga_node){NULL, NULL, list->head.address + 4, list->head.guest + 4};
    join(&list->head, &list->tail);
}

void amiga_start_texture_lists(struct amiga_context *context)
{
    start_list(&context->resident, context, CONTEXT_RESIDENT_LIST);
    start_list(&context->absent, context, CONTEXT_ABSENT_LIST);
}

static void enlist(struct amiga_texture *texture)
{
    struct amiga_context *context = texture->context;
    struct amiga_list *list = texture->host->resident ? &context->resident : &context->absent;
    join(list->tail.previous, &texture->node);
    join(&texture->node, &list->tail);
    texture->resident = texture->host->resident;
}

static void delist(struct amiga_texture *texture)
{
    join(texture->node.previous, texture->node.next);
}

/* `visit` may take the texture off the list. */
static void for_each_texture(tp_amiga *amiga, struct amiga_list *list,
                             void (*visit)(tp_amiga *, struct amiga_texture *))
{
    for (struct amiga_node *node = list->head.next, *next; node != &list->tail; node = next) {
        next = node->next;
        visit(amiga, (struct amiga_texture *)node);
    }
}

/* --- Keeping the guest's copy current --- */

void amiga_refresh_texture(struct amiga_texture *texture)
{
    if (texture->resident != texture->host->resident) {
        delist(texture);
        enlist(texture);
    }
    texture->dirty = texture->host->dirty;
    amiga_store_texture(texture);
}

void amiga_refresh_mipmaps(const struct amiga_texture *texture)
{
    size_t used = 0;
    for (int level = 1; level <= W3D_MAXMIPMAPS; level++) {
        uint32_t address = as_address(texture->host->mipmaps[level - 1]);
        size_t size = 0;
        const void *texels = w3d_generated_level(texture->host, level, &size);
        if (texels && texture->mipmaps && size <= texture->mipmaps_size - used) {
            memcpy(texture->mipmaps + used, texels, size);
            address = texture->mipmaps_address + (uint32_t)used;
            used += size;
        }
        store_be32(texture->node.guest + TEXTURE_MIPMAPS + 4 * (level - 1), address);
    }
}

uint32_t amiga_mipmap_bytes(struct amiga_call *call)
{
    const struct amiga_texture *texture = amiga_find_texture(call->amiga, REGISTER(call, a1));
    size_t total = 0;
    for (int level = 1; texture && level <= W3D_MAXMIPMAPS; level++) {
        size_t size = 0;
        if (w3d_generated_level(texture->host, level, &size))
            total += size;
    }
    return (uint32_t)total;
}

ULONG amiga_place_mipmaps(struct amiga_call *call)
{
    struct amiga_texture *texture = amiga_find_texture(call->amiga, REGISTER(call, a1));
    uint32_t size = amiga_mipmap_bytes(call);
    uint8_t *mipmaps = amiga_map_required(call, REGISTER(call, a3), size, "the room for mipmaps");
    if (!texture || !mipmaps)
        return W3D_ILLEGALINPUT;
    texture->mipmaps = mipmaps;
    texture->mipmaps_address = REGISTER(call, a3);
    texture->mipmaps_size = size;
    amiga_refresh_mipmaps(texture);
    return W3D_SUCCESS;
}

static void refresh(tp_amiga *amiga, struct amiga_texture *texture)
{
    (void)amiga;
    amiga_refresh_texture(texture);
}

ULONG amiga_FlushTextures(struct amiga_call *call, W3D_Context *host)
{
    W3D_FlushTextures(host);
    for_each_texture(call->amiga, &call->context->resident, refresh);
    return W3D_SUCCESS;
}

ULONG amiga_BindTexture(struct amiga_call *call, W3D_Context *host, ULONG unit,
                        W3D_Texture *texture)
{
    ULONG result = W3D_BindTexture(host, unit, texture);
    if (unit < W3D_MAX_TMU && host->CurrentTex[unit] == texture)
        store_be32(call->context->guest + CONTEXT_CURRENT_TEX + 4 * unit, REGISTER(call, a1));
    return result;
}

/* --- Birth and death --- */

ULONG amiga_AllocTexObj(struct amiga_call *call, W3D_Context *host, const uint8_t *error,
                        struct TagItem *tags)
{
    (void)error;
    uint32_t address = REGISTER(call, a3);
    uint8_t *guest = amiga_map(call, address, AMIGA_TEXTURE_SIZE, "the new texture");
    struct amiga_texture *texture = guest ? calloc(1, sizeof *texture) : NULL;
    if (!texture)
        return call->refusal ? call->refusal : (ULONG)W3D_NOMEMORY;
    ULONG result = W3D_SUCCESS;
    texture->host = W3D_AllocTexObj(host, &result, tags);
    if (!texture->host) {
        free(texture);
        return result;
    }
    texture->bytes = (size_t)texture->host->texdestsize;
    if (texture->bytes > MAX_TEXTURE_BYTES - call->amiga->texture_bytes) {
        log_warning("%s: textures are limited to %d MiB", call->name, MAX_TEXTURE_BYTES >> 20);
        W3D_FreeTexObj(host, texture->host);
        free(texture);
        return W3D_NOMEMORY;
    }

    call->amiga->texture_bytes += texture->bytes;
    struct amiga_texture **bucket = &call->amiga->buckets[amiga_texture_bucket(address)];
    texture->next = *bucket;
    *bucket = call->texture = texture;
    texture->node.address = address;
    texture->node.guest = memset(guest, 0, AMIGA_TEXTURE_SIZE);
    texture->context = call->context;
    enlist(texture);
    amiga_refresh_mipmaps(texture);
    return W3D_SUCCESS;
}

static void retire_if_dead(tp_amiga *amiga, struct amiga_texture *texture)
{
    if (w3d_texture_is_live(texture->context->host, texture->host))
        return;
    amiga->texture_bytes -= texture->bytes;
    delist(texture);
    uint8_t *bound = texture->context->guest + CONTEXT_CURRENT_TEX;
    for (int unit = 0; unit < W3D_MAX_TMU; unit++, bound += 4) {
        if (load_be32(bound) == texture->node.address)
            store_be32(bound, 0);
    }

    struct amiga_texture **link = &amiga->buckets[amiga_texture_bucket(texture->node.address)];
    while (*link != texture)
        link = &(*link)->next;
    *link = texture->next;
    texture->next = amiga->freed;
    amiga->freed = texture;
}

void amiga_retire_dead_textures(tp_amiga *amiga, struct amiga_context *context)
{
    for_each_texture(amiga, &context->resident, retire_if_dead);
    for_each_texture(amiga, &context->absent, retire_if_dead);
}

ULONG amiga_FreeTexObj(struct amiga_call *call, W3D_Context *host, W3D_Texture *texture)
{
    W3D_FreeTexObj(host, texture);
    if (call->texture)
        retire_if_dead(call->amiga, call->texture);
    call->texture = NULL;
    return W3D_SUCCESS;
}

ULONG amiga_FreeAllTexObj(struct amiga_call *call, W3D_Context *host)
{
    ULONG result = W3D_FreeAllTexObj(host);
    amiga_retire_dead_textures(call->amiga, call->context);
    return result;
}

static uint32_t drop_first(struct amiga_texture **chain)
{
    struct amiga_texture *texture = *chain;
    uint32_t address = texture->node.address;
    *chain = texture->next;
    free(texture);
    return address;
}

uint32_t amiga_take_freed(struct amiga_call *call)
{
    return call->amiga->freed ? drop_first(&call->amiga->freed) : 0;
}

void amiga_forget_textures(tp_amiga *amiga)
{
    for (size_t i = 0; i < COUNT_OF(amiga->buckets); i++) {
        while (amiga->buckets[i])
            drop_first(&amiga->buckets[i]);
    }
    while (amiga->freed)
        drop_first(&amiga->freed);
    amiga->texture_bytes = 0;
}
