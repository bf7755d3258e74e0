/* Guest memory for textures. The host fills it, and says when it is no longer needed. */
#include "front_warp3d/amiga/library/library.h"

struct texture {
    W3D_Texture public;
    void *mipmaps; /* Programs read the generated levels. */
};

_Static_assert(sizeof(W3D_Texture) == AMIGA_TEXTURE_SIZE, "the host fills it");

ULONG local_AllocTexObj(struct call *call)
{
    struct texture *texture = host_create(call, sizeof *texture, call->a1);
    ULONG size = texture ? HOST(OP_MIPMAP_BYTES, .a1 = texture) : 0;
    if (size) {
        /* Drawing does not need the copy, so the texture is good without it. */
        texture->mipmaps = AllocVec(size, MEMF_PUBLIC);
        if (texture->mipmaps)
            HOST(OP_PLACE_MIPMAPS, .a1 = texture, .a3 = texture->mipmaps);
    }
    return (ULONG)texture;
}

ULONG call_and_free_textures(struct call *call)
{
    ULONG result = host_call(call);
    struct texture *texture;
    while (host_driver() && (texture = (struct texture *)HOST(OP_TAKE_FREED))) {
        FreeVec(texture->mipmaps);
        FreeVec(texture);
    }
    return result;
}
