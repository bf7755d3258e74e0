/* Tag lists, and the five functions that take theirs as arguments. */
#include "front_warp3d/tags.h"

#include <stdarg.h>

#include "front_warp3d/context.h"

enum { LONGEST_LIST = 1024, MOST_ARGUMENT_TAGS = 128 };

/* NULL at the end. */
static const struct TagItem *step(const struct TagItem *item)
{
    switch (item->ti_Tag) {
    case TAG_DONE:
        return NULL;
    case TAG_MORE:
        return (const struct TagItem *)item->ti_Data;
    case TAG_SKIP:
        return item + 1 + (ULONG)item->ti_Data;
    default:
        return item + 1;
    }
}

bool w3d_check_tags(const struct TagItem *tags, const char *caller)
{
    for (uint64_t length = 0; tags; tags = step(tags)) {
        length += 1 + (uint64_t)(tags->ti_Tag == TAG_SKIP ? (ULONG)tags->ti_Data : 0);
        if (length > LONGEST_LIST) {
            w3d_complain(caller, "the tag list is too long or has no end");
            return false;
        }
    }
    return true;
}

const struct TagItem *w3d_next_tag(const struct TagItem *tags)
{
    while (tags && tags->ti_Tag <= TAG_SKIP)
        tags = step(tags);
    return tags;
}

const struct TagItem *w3d_find_tag(const struct TagItem *tags, Tag tag)
{
    tags = w3d_next_tag(tags);
    while (tags && tags->ti_Tag != tag)
        tags = w3d_next_tag(tags + 1);
    return tags;
}

/* An int and a pointer take the same room among the arguments, so each is read at full width. */
static void collect(struct TagItem list[MOST_ARGUMENT_TAGS], Tag tag, va_list arguments)
{
    for (int i = 0; i < MOST_ARGUMENT_TAGS; i++) {
        list[i] = (struct TagItem){tag, tag == TAG_DONE ? 0 : va_arg(arguments, IPTR)};
        if (tag == TAG_DONE || tag == TAG_MORE)
            return;
        tag = (Tag)va_arg(arguments, IPTR);
    }
    /* A loop, so that the function refuses it as it does any list without an end. */
    list[0] = (struct TagItem){TAG_MORE, (IPTR)list};
}

#define COLLECT_INTO(list, first)            \
    struct TagItem list[MOST_ARGUMENT_TAGS]; \
    va_list arguments;                       \
    va_start(arguments, first);              \
    collect(list, first, arguments);         \
    va_end(arguments)

W3D_Context *W3D_CreateContextTags(ULONG *error, Tag tag, ...)
{
    COLLECT_INTO(tags, tag);
    return W3D_CreateContext(error, tags);
}

W3D_Texture *W3D_AllocTexObjTags(W3D_Context *context, ULONG *error, Tag tag, ...)
{
    COLLECT_INTO(tags, tag);
    return W3D_AllocTexObj(context, error, tags);
}

ULONG W3D_RequestModeTags(Tag tag, ...)
{
    COLLECT_INTO(tags, tag);
    return W3D_RequestMode(tags);
}

ULONG W3D_BestModeIDTags(Tag tag, ...)
{
    COLLECT_INTO(tags, tag);
    return W3D_BestModeID(tags);
}

ULONG W3D_SetTextureBlendTags(W3D_Context *context, Tag tag, ...)
{
    COLLECT_INTO(tags, tag);
    return W3D_SetTextureBlend(context, tags);
}
