#include "front_warp3d/tags.h"

#include "core/base/log.h"

enum { LONGEST_LIST = 1024 };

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
            log_refusal(caller, "the tag list is too long or has no end");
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
