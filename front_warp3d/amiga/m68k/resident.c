#include "front_warp3d/amiga/m68k/resident.h"

static ULONG segment_list;

struct Library *resident_init(struct Library *base, ULONG segments, ULONG version)
{
    segment_list = segments;
    base->node.ln_Type = NT_LIBRARY;
    base->node.ln_Name = (char *)library_name;
    base->flags = LIBF_SUMUSED | LIBF_CHANGED;
    base->version = (UWORD)version;
    base->id = library_id;
    library_loaded();
    return base;
}

struct Library *resident_open(struct Library *base)
{
    base->flags &= ~LIBF_DELEXP;
    library_opened(base->open_count++ == 0);
    return base;
}

ULONG resident_close(struct Library *base)
{
    /* Still counted as open, since freeing memory must not lead to an expunge in the middle. */
    if (base->open_count == 1)
        library_last_closed();
    if (base->open_count > 0)
        base->open_count--;
    return base->flags & LIBF_DELEXP ? resident_expunge(base) : 0;
}

ULONG resident_expunge(struct Library *base)
{
    if (base->open_count > 0) {
        base->flags |= LIBF_DELEXP;
        return 0;
    }
    Remove(&base->node);
    library_unloading();
    FreeMem((UBYTE *)base - base->negative_size, base->negative_size + base->positive_size);
    return segment_list;
}
