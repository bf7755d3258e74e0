/* Start-up and shut-down, of the library and of its contexts. */
#include "core/base/os/lock.h"
#include "core/device.h"
#include "core/settings/settings.h"
#include "front_cif/chip.h"
#include "front_cif/context.h"
#include "front_cif/palette.h"
#include "front_cif/render.h"
#include "front_cif/state.h"
#include "front_cif/texture.h"

void cif_use_video_memory(const struct cif_video_memory *memory)
{
    cif_leave_surfaces();
    if (cif_library.is_initialised)
        cif_forget_program_memory();
    cif_library.memory = memory ? memory : &cif_program_memory;
}

C3D_EC C3D_CALL ATI3DCIF_Init(void)
{
    CORE_LOCK_SCOPE();
    if (cif_library.is_initialised)
        return REFUSE(C3D_EC_BADSTATE, __func__, "it has been called already");
    if (!device_acquire())
        return C3D_EC_GENFAIL;
    cif_library.chip = setting(SETTING_CIF_CHIP);
    cif_library.is_initialised = true;
    return C3D_EC_OK;
}

static void destroy_context(struct cif_context *context)
{
    bool was_drawing = cif_block_abandon(context);
    cif_context_remove(context);
    if (cif_context_count == 0 || was_drawing)
        cif_forget_program_memory();
}

C3D_EC C3D_CALL ATI3DCIF_Term(void)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    for (int slot = 0; slot < CIF_MAX_CONTEXTS; slot++) {
        if (cif_contexts[slot].id)
            destroy_context(&cif_contexts[slot]);
    }
    cif_textures_destroy_all();
    cif_palettes_destroy_all();
    device_release();
    cif_library.is_initialised = false;
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_GetInfo(PC3D_3DCIFINFO info)
{
    const size_t without_caps = offsetof(C3D_3DCIFINFO, u32CIFCaps1);
    const size_t with_first_caps = offsetof(C3D_3DCIFINFO, u32CIFCaps2);

    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    if (!info)
        return REFUSE(C3D_EC_BADPARAM, __func__, "the structure is NULL");
    C3D_UINT32 size = info->u32Size;
    if (size > sizeof *info)
        return REFUSE(C3D_EC_BADPARAM, __func__, "u32Size is %u, more than 48", size);

    C3D_3DCIFINFO answer = cif_chip_info();
    answer.u32Size = size;
    cif_library.memory->describe(&answer);
    /* As in ATI's DLL, any other size counts as the first header's. */
    memcpy(info, &answer, size == sizeof answer || size == with_first_caps ? size : without_caps);
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_LoadObject(C3D_PVOID source, C3D_PVOID destination, C3D_UINT32 size)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    if (!source || !destination)
        return REFUSE(C3D_EC_BADPARAM, __func__, "an address is NULL");
    if (!cif_library.memory->holds(destination, size)) {
        return REFUSE(C3D_EC_BADPARAM, __func__, "no surface holds %u bytes at %p", size,
                      destination);
    }

    if (cif_block_draws_into(source, size) || cif_block_draws_into(destination, size))
        cif_leave_surfaces();
    cif_library.memory->write(destination, source, size);
    cif_texels_changed(destination, size);
    return C3D_EC_OK;
}

C3D_HRC C3D_CALL ATI3DCIF_ContextCreate(void)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return NULL;
    if (cif_context_count == CIF_MAX_CONTEXTS)
        return REFUSE(NULL, __func__, "there are %d contexts already", cif_context_count);
    struct cif_context *context = cif_context_add();
    if (!context)
        return NULL;
    cif_states_set_defaults(context);
    return cif_handle_as_pointer(context->id);
}

/* ATI's DLL returns success for any handle. */
C3D_EC C3D_CALL ATI3DCIF_ContextDestroy(C3D_HRC context)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    struct cif_context *found = context ? cif_context_find(context, __func__) : NULL;
    if (found)
        destroy_context(found);
    return C3D_EC_OK;
}
