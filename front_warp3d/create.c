/* Making and destroying contexts. */
#include <stdlib.h>

#include "core/base/os/lock.h"
#include "core/device.h"
#include "front_warp3d/formats.h"
#include "front_warp3d/tags.h"
#include "front_warp3d/target.h"

static ULONG initial_states(const struct TagItem *tags)
{
    static const ULONG switches[][2] = {
        {W3D_CC_INDIRECT, W3D_INDIRECT},
        {W3D_CC_GLOBALTEXENV, W3D_GLOBALTEXENV},
        {W3D_CC_DOUBLEHEIGHT, W3D_DOUBLEHEIGHT},
        {W3D_CC_FAST, W3D_FAST},
    };
    ULONG states = W3D_AUTOTEXMANAGEMENT | W3D_TEXMAPPING | W3D_GOURAUD | W3D_ZBUFFERUPDATE;
    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        if (w3d_tag_number(tags, switches[i][0], W3D_FALSE))
            states |= switches[i][1];
    }
    return states;
}

static void set_defaults(struct w3d_context *self, const struct TagItem *tags)
{
    bool wants_cpu = w3d_tag_number(tags, W3D_CC_DRIVERTYPE, 0) == W3D_DRIVER_CPU;
    self->api = (W3D_Context){
        .drivertype = wants_cpu ? W3D_DRIVER_CPU : W3D_DRIVER_3DHW,
        .state = initial_states(tags),
        .supportedfmt = W3D_ALL_TARGET_FORMATS,
        .maxtexwidth = TEXTURE_MAX_SIZE,
        .maxtexheight = TEXTURE_MAX_SIZE,
        .maxtexwidthp = TEXTURE_MAX_SIZE,
        .maxtexheightp = TEXTURE_MAX_SIZE,
        .fog = {.fog_start = 1, .fog_density = 1},
        .envsupmask = (2U << W3D_OFF) - (1U << W3D_REPLACE),
        .queue = &self->empty_queue,
        .globaltexenvmode = W3D_MODULATE,
        .EnableMask = W3D_USABLE_STATES,
        .DisableMask = W3D_USABLE_STATES | W3D_TEXMAPPING3D,
        .CurrentChip = W3D_CHIP_UNKNOWN,
        .DriverVersion = 5,
        .FrontFaceOrder = W3D_CCW,
    };
    self->color = (struct color){1, 1, 1, 1};
    self->pen_mask = 0xFF;
    self->color_mask = IR_ALL_CHANNELS;
    self->logic = IR_LOGIC_COPY;
    self->blend = (struct ir_blend){IR_BLEND_SRC_ALPHA, IR_BLEND_INV_SRC_ALPHA};
    self->tests = (struct ir_depth_stencil){
        .depth_test = IR_LESS, .stencil_read_mask = 0xFF, .stencil_write_mask = 0xFF};
    self->fog = (struct w3d_fog){.mode = W3D_FOG_LINEAR, .z_end = 1, .z_density = 1};
    self->point_size = self->line_width = 1;
    w3d_init_stipples(&self->stipples);
    w3d_init_stages(self->stages);
    w3d_init_texture_lists(self);
    painter_init(&self->painter);
    w3d_changed(self);
}

static void destroy(struct w3d_context *self)
{
    w3d_unlist_context(self);
    w3d_destroy_targets(self);
    w3d_free_textures(self);
    free(self);
    device_release();
}

static ULONG create(struct w3d_context **made, const struct TagItem *tags,
                    const struct guest_memory *guest)
{
    static const char caller[] = "W3D_CreateContext";
    if (!w3d_check_tags(tags, caller))
        return W3D_ILLEGALINPUT;
    void *bitmap = w3d_tag_pointer(tags, W3D_CC_BITMAP);
    if (!bitmap)
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "W3D_CC_BITMAP is missing or NULL");
    ULONG kind = w3d_tag_number(tags, W3D_CC_DRIVERTYPE, 0);
    if (kind && !(kind & (W3D_DRIVER_BEST | W3D_DRIVER_3DHW | W3D_DRIVER_CPU)))
        return w3d_refuse(W3D_NODRIVER, caller, "there is no driver of kind 0x%X", kind);
    if (!device_acquire())
        return W3D_NODRIVER;

    struct w3d_context *self = calloc(1, sizeof *self);
    if (!self || !w3d_list_context(self)) {
        free(self);
        device_release();
        return w3d_refuse(W3D_NOMEMORY, caller, "out of memory");
    }
    self->guest = guest;
    set_defaults(self, tags);

    /* A struct BitMap begins with a W3D_Bitmap, and only it has a y offset. */
    struct BitMap *owner = w3d_tag_number(tags, W3D_CC_W3DBM, W3D_FALSE) ? NULL : bitmap;
    int yoffset = owner ? (int)w3d_tag_number(tags, W3D_CC_YOFFSET, 0) : 0;
    ULONG result = w3d_set_region(self, bitmap, owner, yoffset, NULL, caller);
    if (result == W3D_SUCCESS)
        *made = self;
    else
        destroy(self);
    return result;
}

W3D_Context *w3d_create_guest_context(ULONG *error, const struct TagItem *tags,
                                      const struct guest_memory *memory)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = NULL;
    ULONG result = create(&self, tags, memory);
    if (error)
        *error = result;
    return self ? &self->api : NULL;
}

W3D_Context *W3D_CreateContext(ULONG *error, struct TagItem *CCTags)
{
    return w3d_create_guest_context(error, CCTags, NULL);
}

void W3D_DestroyContext(W3D_Context *context)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    if (self)
        destroy(self);
}
