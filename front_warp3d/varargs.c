/* The five functions that take their tags as arguments. */
#include <Warp3D/Warp3D.h>
#include <stdarg.h>

enum { MOST_ARGUMENT_TAGS = 128 };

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
