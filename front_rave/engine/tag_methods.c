/* Setting and getting tags. A context belongs to one thread, so none of this takes the lock: a
 * change only marks the brushes, which the next draw brings up to date. */
#include <math.h>

#include "front_rave/engine/tag_table.h"

/* Where a tag of some type is kept. */
struct place {
    const struct tag *tag;
    uint64_t *layer;
    unsigned slot;
};

static inline struct place place_of(struct rave_context *context, const struct tag *table,
                                    unsigned tag)
{
    unsigned slot = RAVE_SLOT(tag);
    const struct tag *row = &table[slot];
    uint32_t layer =
        row->traits & PER_LAYER ? rave_int(&context->tags, kQATag_MultiTextureCurrent) : 0;
    return (struct place){row, context->tags.slots[layer], row->alias ? row->alias : slot};
}

static bool is_writable(struct place place)
{
    return (place.tag->traits & (KNOWN | READ_ONLY)) == KNOWN;
}

static uint64_t read_slot(struct rave_context *context, const struct tag *table, unsigned tag)
{
    if (!context)
        return 0;
    struct place place = place_of(context, table, tag);
    return place.tag->traits & KNOWN ? place.layer[place.slot] : 0;
}

/* --- Integers --- */

__attribute__((noinline)) static void change_int(struct rave_context *context, unsigned tag,
                                                 uint32_t value)
{
    struct place place = place_of(context, rave_int_tags, tag);
    if (tag == TP_RAVE_TAG_MAGIC && value == TP_RESZ_CODE) {
        rave_resolve_depth(context);
    } else if (!rave_tag_accepts(place.tag, value)) {
        log_warning("QASetInt: tag %u cannot be %u, and stays as it was", tag, value);
    } else if (is_writable(place)) {
        place.layer[place.slot] = value;
        rave_update_related_tags(place.layer, place.slot);
        if (tag != kQATag_MultiTextureCurrent)
            context->ready = 0;
    }
}

static void set_int(TQADrawContext *methods, TQATagInt tag, unsigned long value)
{
    struct rave_context *context = rave_context_of(methods);
    if (!context)
        return;
    struct place place = place_of(context, rave_int_tags, tag);
    if (place.layer[place.slot] != (uint32_t)value)
        change_int(context, tag, (uint32_t)value);
}

static unsigned long get_int(const TQADrawContext *methods, TQATagInt tag)
{
    if ((unsigned)tag == kATIChipBusy)
        return rave_busy(methods);
    return (uint32_t)read_slot(rave_context_of(methods), rave_int_tags, tag);
}

/* --- Floats and pointers --- */

__attribute__((noinline)) static void change_float(struct rave_context *context, unsigned tag,
                                                   float value)
{
    struct place place = place_of(context, rave_float_tags, tag);
    if (tag == kATIAlphaTestRef) {
        change_int(context, tag, unit_to_byte(value));
    } else if (is_writable(place) && isnan(value)) {
        log_warning("QASetFloat: tag %u cannot be NaN, and stays as it was", tag);
    } else if (is_writable(place)) {
        place.layer[place.slot] = bits_of(value);
        context->ready = 0;
    }
}

static void set_float(TQADrawContext *methods, TQATagFloat tag, float value)
{
    struct rave_context *context = rave_context_of(methods);
    if (!context)
        return;
    struct place place = place_of(context, rave_float_tags, tag);
    if (place.layer[place.slot] != bits_of(value))
        change_float(context, tag, value);
}

static float get_float(const TQADrawContext *methods, TQATagFloat tag)
{
    if ((unsigned)tag == kATIAlphaTestRef)
        return (float)get_int(methods, (TQATagInt)tag) / UINT8_MAX;
    uint32_t bits = (uint32_t)read_slot(rave_context_of(methods), rave_float_tags, tag);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static void set_pointer(TQADrawContext *methods, TQATagPtr tag, const void *value)
{
    struct rave_context *context = rave_context_of(methods);
    if (!context)
        return;
    struct place place = place_of(context, rave_pointer_tags, tag);
    if (place.layer[place.slot] != (uintptr_t)value && is_writable(place)) {
        place.layer[place.slot] = (uintptr_t)value;
        context->ready &= (unsigned)tag == TP_RAVE_TAG_DEPTH_TEXTURE ? 0 : ALL_PIPELINES_READY;
    }
}

static void *get_pointer(const TQADrawContext *methods, TQATagPtr tag)
{
    return (void *)(uintptr_t)read_slot(rave_context_of(methods), rave_pointer_tags, tag);
}

void rave_install_tag_methods(TQADrawContext *methods)
{
    RAVE_INSTALL(kQASetFloat, setFloat, set_float);
    RAVE_INSTALL(kQASetInt, setInt, set_int);
    RAVE_INSTALL(kQASetPtr, setPtr, set_pointer);
    RAVE_INSTALL(kQAGetFloat, getFloat, get_float);
    RAVE_INSTALL(kQAGetInt, getInt, get_int);
    RAVE_INSTALL(kQAGetPtr, getPtr, get_pointer);
}
