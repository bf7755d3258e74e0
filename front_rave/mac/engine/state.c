/* Tags. Each is set both here and on the host, by the same rules, so that a get costs nothing. */
#include "front_rave/mac/engine/context.h"
#include "front_rave/mac/engine/objects.h"

static void set_float(TQADrawContext *methods, TQATagFloat tag, float value)
{
    struct context *context = context_of(methods);
    rave_tag_write_float(&context->tags, tag, value);
    if (context->remote)
        POST(setFloat, context->remote, tag, bits_of(value));
}

static void set_int(TQADrawContext *methods, TQATagInt tag, unsigned long value)
{
    struct context *context = context_of(methods);
    struct tag_place place = rave_tag_place(&context->tags, rave_int_tags, tag);
    if (place.layer[place.slot] != value)
        rave_tag_write_int(&context->tags, tag, value);
    if (context->remote)
        POST(setInt, context->remote, tag, value);
}

static void set_pointer(TQADrawContext *methods, TQATagPtr tag, const void *value)
{
    struct context *context = context_of(methods);
    struct tag_place place = rave_tag_place(&context->tags, rave_pointer_tags, tag);
    if (rave_tag_is_writable(place))
        place.layer[place.slot] = (uintptr_t)value;
    if (link.options & WIRE_REREAD_TEXTURES)
        context->is_ready = false;
    if (context->remote)
        POST(setPtr, context->remote, tag, object_on_host(value));
}

static float get_float(const TQADrawContext *methods, TQATagFloat tag)
{
    return rave_tag_read_float(&context_of(methods)->tags, tag);
}

static unsigned long get_int(const TQADrawContext *methods, TQATagInt tag)
{
    return (uint32_t)rave_tag_read(&context_of(methods)->tags, rave_int_tags, tag);
}

static TQAError ati_private(void)
{
    link_complain("ATI never published the function that was called");
    return kQANotSupported;
}

/* Apple's OpenGL renderer for ATI reads far past the slots that ATI published. */
static const struct {
    RaveExtFuncs published;
    TQAError (*others[59])(void);
} ati_table = {
    {ati_clear_draw_buffer, ati_clear_z_buffer, rave_texture_update, rave_texture_bind_code_book,
     ati_get_draw_buffer},
    {[0 ... 58] = ati_private},
};

static void *get_pointer(const TQADrawContext *methods, TQATagPtr tag)
{
    if ((unsigned)tag == kATIRaveExtFuncs)
        return (void *)&ati_table;
    return (void *)(uintptr_t)rave_tag_read(&context_of(methods)->tags, rave_pointer_tags, tag);
}

void install_state_methods(TQADrawContext *methods)
{
    INSTALL(kQASetFloat, setFloat, set_float);
    INSTALL(kQASetInt, setInt, set_int);
    INSTALL(kQASetPtr, setPtr, set_pointer);
    INSTALL(kQAGetFloat, getFloat, get_float);
    INSTALL(kQAGetInt, getInt, get_int);
    INSTALL(kQAGetPtr, getPtr, get_pointer);
}
