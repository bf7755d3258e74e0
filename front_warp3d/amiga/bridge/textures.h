/* Textures, by their guest address. */
#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

static inline size_t amiga_texture_bucket(uint32_t address)
{
    return address * 2654435761U >> (32 - TEXTURE_BUCKET_BITS);
}

static inline struct amiga_texture *amiga_find_texture(const tp_amiga *amiga, uint32_t address)
{
    struct amiga_texture *texture = amiga->buckets[amiga_texture_bucket(address)];
    while (texture && texture->node.address != address)
        texture = texture->next;
    return texture;
}

/* What to give the front-end. A draw may ignore its texture, so an unknown address is not refused
 * here: it becomes an odd pointer, which no texture can have. */
static inline W3D_Texture *amiga_host_texture(const struct amiga_texture *texture, uint32_t address)
{
    return texture ? texture->host : as_pointer(address ? address | 1 : 0);
}

/* Bring the guest up to date: its fields and lists, and its levels. */
void amiga_refresh_texture(struct amiga_texture *texture);
void amiga_refresh_mipmaps(const struct amiga_texture *texture);

/* A draw changes a texture only when it uploads it. NULL is allowed. */
static inline void amiga_texture_was_drawn(struct amiga_texture *texture)
{
    if (texture && UNLIKELY(texture->resident != texture->host->resident ||
                            texture->dirty != texture->host->dirty))
        amiga_refresh_texture(texture);
}

void amiga_start_texture_lists(struct amiga_context *context);

/* Hands the 68k those of a context's textures that the front-end has freed. */
void amiga_retire_dead_textures(tp_amiga *amiga, struct amiga_context *context);

/* Drops them all, and leaves guest memory alone. */
void amiga_forget_textures(tp_amiga *amiga);

ULONG amiga_AllocTexObj(struct amiga_call *call, W3D_Context *host, const uint8_t *error,
                        struct TagItem *tags);
ULONG amiga_FreeTexObj(struct amiga_call *call, W3D_Context *host, W3D_Texture *texture);
ULONG amiga_FreeAllTexObj(struct amiga_call *call, W3D_Context *host);
ULONG amiga_FlushTextures(struct amiga_call *call, W3D_Context *host);
ULONG amiga_BindTexture(struct amiga_call *call, W3D_Context *host, ULONG unit,
                        W3D_Texture *texture);

/* OP_MIPMAP_BYTES, OP_PLACE_MIPMAPS and OP_TAKE_FREED. */
uint32_t amiga_mipmap_bytes(struct amiga_call *call);
ULONG amiga_place_mipmaps(struct amiga_call *call);
uint32_t amiga_take_freed(struct amiga_call *call);
