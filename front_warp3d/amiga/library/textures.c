/* Guest memory for textures. The host fills it, and says when it is no longer needed. */
#include "front_warp3d/amiga/library/library.h"

struct texture {
    W3D_Texture public;
    void *mipmaps; /* Programs read the generated levels. */
    ULONG serial;  /* 0 once it is freed. */
};

_Static_assert(sizeof(W3D_Texture) == AMIGA_TEXTURE_SIZE, "the host fills it");
_Static_assert(sizeof(struct texture) == TEXTURE_SIZE, "all of it may be read");

ULONG texture_serial(const W3D_Texture *texture)
{
    return ((const struct texture *)texture)->serial;
}

ULONG local_AllocTexObj(struct call *call)
{
    struct texture *texture = host_create(call, sizeof *texture, call->a1);
    if (!texture)
        return 0;
    static ULONG serials;
    Forbid();
    texture->serial = ++serials;
    Permit();

    ULONG size = HOST(OP_MIPMAP_BYTES, .a1 = texture);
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
    ULONG result = call_now(call);
    struct texture *texture;
    while (host_driver() && (texture = (struct texture *)HOST(OP_TAKE_FREED))) {
        texture->serial = 0;
        FreeVec(texture->mipmaps);
        FreeVec(texture);
    }
    return result;
}
