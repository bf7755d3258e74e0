/* Setting and getting tags. A context belongs to one thread, so none of this takes the lock: a
 * change only marks the brushes, which the next draw brings up to date. */
#include "front_rave/engine/context.h"

/* --- Integers --- */

__attribute__((noinline)) static void change_int(struct rave_context *context, unsigned tag,
                                                 uint32_t value)
{
    if (tag == TP_RAVE_TAG_MAGIC && value == TP_RESZ_CODE) {
        rave_resolve_depth(context);
        return;
    }
    enum tag_outcome outcome = rave_tag_write_int(&context->tags, tag, value);
    if (outcome == TAG_REFUSED)
        log_warning("QASetInt: tag %u cannot be %u, and stays as it was", tag, value);
    else if (outcome == TAG_STORED && tag != kQATag_MultiTextureCurrent)
        context->ready = 0;
}

static void set_int(TQADrawContext *methods, TQATagInt tag, unsigned long value)
{
    struct rave_context *context = rave_context_of(methods);
    if (!context)
        return;
    struct tag_place place = rave_tag_place(&context->tags, rave_int_tags, tag);
    if (place.layer[place.slot] != (uint32_t)value)
        change_int(context, tag, (uint32_t)value);
}

static unsigned long get_int(const TQADrawContext *methods, TQATagInt tag)
{
    if ((unsigned)tag == kATIChipBusy)
        return rave_busy(methods);
    struct rave_context *context = rave_context_of(methods);
    return context ? (uint32_t)rave_tag_read(&context->tags, rave_int_tags, tag) : 0;
}

/* --- Floats and pointers --- */

__attribute__((noinline)) static void change_float(struct rave_context *context, unsigned tag,
                                                   float value)
{
    enum tag_outcome outcome = rave_tag_write_float(&context->tags, tag, value);
    if (outcome == TAG_REFUSED)
        log_warning("QASetFloat: tag %u cannot be NaN, and stays as it was", tag);
    else if (outcome == TAG_STORED)
        context->ready = 0;
}

static void set_float(TQADrawContext *methods, TQATagFloat tag, float value)
{
    struct rave_context *context = rave_context_of(methods);
    if (!context)
        return;
    struct tag_place place = rave_tag_place(&context->tags, rave_float_tags, tag);
    if (place.layer[place.slot] != bits_of(value))
        change_float(context, tag, value);
}

static float get_float(const TQADrawContext *methods, TQATagFloat tag)
{
    struct rave_context *context = rave_context_of(methods);
    return context ? rave_tag_read_float(&context->tags, tag) : 0;
}

static void set_pointer(TQADrawContext *methods, TQATagPtr tag, const void *value)
{
    struct rave_context *context = rave_context_of(methods);
    if (!context)
        return;
    struct tag_place place = rave_tag_place(&context->tags, rave_pointer_tags, tag);
    if (place.layer[place.slot] != (uintptr_t)value && rave_tag_is_writable(place)) {
        place.layer[place.slot] = (uintptr_t)value;
        context->ready &= (unsigned)tag == TP_RAVE_TAG_DEPTH_TEXTURE ? 0 : ALL_PIPELINES_READY;
    }
}

static void *get_pointer(const TQADrawContext *methods, TQATagPtr tag)
{
    struct rave_context *context = rave_context_of(methods);
    return context ? (void *)(uintptr_t)rave_tag_read(&context->tags, rave_pointer_tags, tag)
                   : NULL;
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
