/* Tag lists. NULL is an empty one. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "core/base/util.h"

/* False, logged, for a list that never ends. The other functions expect one that does. */
bool w3d_check_tags(const struct TagItem *tags, const char *caller);

/* The first item at or after `tags` that is not one of the list's own controls, or NULL. */
const struct TagItem *w3d_next_tag(const struct TagItem *tags);

const struct TagItem *w3d_find_tag(const struct TagItem *tags, Tag tag);

/* Only the low 32 bits: above them, an int that was passed to a Tags form leaves rubbish. */
static inline ULONG w3d_tag_number(const struct TagItem *tags, Tag tag, ULONG otherwise)
{
    const struct TagItem *item = w3d_find_tag(tags, tag);
    return item ? (ULONG)item->ti_Data : otherwise;
}

static inline void *w3d_tag_pointer(const struct TagItem *tags, Tag tag)
{
    const struct TagItem *item = w3d_find_tag(tags, tag);
    return item ? (void *)item->ti_Data : NULL;
}

/* For a pointer that a program may give as a plain 0, with the same rubbish above it. */
static inline void *w3d_tag_optional_pointer(const struct TagItem *tags, Tag tag)
{
    return w3d_tag_number(tags, tag, 0) ? w3d_tag_pointer(tags, tag) : NULL;
}
