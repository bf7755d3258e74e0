#include "front_warp3d/amiga/bridge/tags.h"

#include "front_warp3d/amiga/bridge/arguments.h"

enum { TAG_ITEM_SIZE = 8 };

struct tag_walk {
    uint32_t address;
    int steps; /* A list can lead back into itself. */
    bool has_strayed;
};

/* ADescent's lists have no end. After an item that is no library's tag, a fault only ends one. */
static const uint8_t *map_item(struct amiga_call *call, const struct tag_walk *walk, uint32_t size)
{
    return walk->has_strayed ? guest_map(&call->amiga->memory, walk->address, size)
                             : amiga_map(call, walk->address, size, "the tag list");
}

/* False at the end of the list, and at a fault, which refuses the call. */
static bool next_tag(struct amiga_call *call, struct tag_walk *walk, struct TagItem *item)
{
    while (walk->address) {
        if (walk->steps++ == MAX_TAGS) {
            if (!walk->has_strayed)
                amiga_refuse(call, "the tag list does not end within %d items", MAX_TAGS);
            return false;
        }
        /* A list that ends may lack the data of its last item. */
        const uint8_t *guest = map_item(call, walk, 4);
        if (!guest || load_be32(guest) == TAG_DONE)
            return false;
        guest = map_item(call, walk, TAG_ITEM_SIZE);
        if (!guest)
            return false;

        Tag tag = load_be32(guest);
        uint32_t data = load_be32(guest + 4);
        walk->address = tag == TAG_MORE ? data : walk->address + TAG_ITEM_SIZE;
        if (tag == TAG_SKIP)
            walk->address += data * TAG_ITEM_SIZE;
        if (tag > TAG_SKIP) {
            walk->has_strayed |= tag < TAG_USER;
            *item = (struct TagItem){tag, data};
            return true;
        }
    }
    return false;
}

uint32_t amiga_find_tag(struct amiga_call *call, uint32_t address, Tag tag)
{
    struct TagItem item;
    for (struct tag_walk walk = {.address = address}; next_tag(call, &walk, &item);) {
        if (item.ti_Tag == tag)
            return (uint32_t)item.ti_Data;
    }
    return 0;
}

/* Only the front-end knows how many entries count, so the list may stop short without a fault. */
static void **unpack_mipmaps(tp_amiga *amiga, uint32_t address)
{
    memset(amiga->tag_mipmaps, 0, sizeof amiga->tag_mipmaps);
    for (uint32_t i = 0; i < W3D_MAXMIPMAPS; i++) {
        const uint8_t *entry = guest_map(&amiga->memory, address + 4 * i, 4);
        if (!entry || !load_be32(entry))
            break;
        amiga->tag_mipmaps[i] = as_pointer(load_be32(entry));
    }
    return amiga->tag_mipmaps;
}

static IPTR unpack_data(struct amiga_call *call, Tag tag, uint32_t data, W3D_Color *color)
{
    if (!data)
        return 0;
    switch (tag) {
    case W3D_CC_BITMAP:
        return (IPTR)&call->amiga->tag_bitmap; /* amiga_CreateContext fills it. */
    case W3D_ATO_MIPMAPPTRS:
        return (IPTR)unpack_mipmaps(call->amiga, data);
    case W3D_SMR_DRIVER:
    case W3D_BMI_DRIVER:
        return (IPTR)unpack_driver(call, data);
    case W3D_BLEND_FACTOR:
        return (IPTR)amiga_unpack_words(call, data, color, sizeof *color, "the blend factor");
    default:
        return data;
    }
}

struct TagItem *unpack_tags(struct amiga_call *call, uint32_t address)
{
    tp_amiga *amiga = call->amiga;
    size_t count = 0;
    struct TagItem item;
    for (struct tag_walk walk = {.address = address}; next_tag(call, &walk, &item); count++) {
        item.ti_Data =
            unpack_data(call, item.ti_Tag, (uint32_t)item.ti_Data, &amiga->tag_colors[count]);
        amiga->tags[count] = item;
    }
    amiga->tags[count] = (struct TagItem){TAG_DONE, 0};
    return address ? amiga->tags : NULL;
}
