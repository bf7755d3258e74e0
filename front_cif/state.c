#include "front_cif/state.h"

#include "core/base/os/lock.h"
#include "front_cif/chip.h"
#include "front_cif/palette.h"
#include "front_cif/target.h"
#include "front_cif/texture.h"

static const char caller[] = "ATI3DCIF_ContextSetState";

union value {
    uint8_t byte;
    uint32_t word;
    void *pointer;
    C3D_RECT rect;
};

/* Checks a value and stores it. */
typedef C3D_EC setter(struct cif_context *context, C3D_ERSID id, const union value *value);

struct rule {
    const char *name;
    enum cif_chip oldest_chip;
    unsigned changes; /* enum cif_change */
    size_t size;      /* How much of the program's value is read. */
    setter *set;
    uint32_t initial;
    uint32_t count;   /* Of an enum's or a level's values. */
    int out_of_range; /* What any other value becomes, as in ATI's DLL. */
};

enum { KEEP = -1 };

static setter set_word, set_flag, set_lowest_bit, set_choice, set_filter, set_alpha_select,
    set_factor_source, set_texture, set_address, set_pitch, set_format, set_clip;

/* ATI's DLL reads one byte of a BOOL, so a program may point at no more than that. */
#define FLAG(setter, initial) 1, setter, initial, 0, 0
#define WORD(setter, initial) sizeof(uint32_t), setter, initial, 0, 0
#define POINTER(setter) sizeof(void *), setter, 0, 0, 0
#define RECTANGLE sizeof(C3D_RECT), set_clip, 0, 0, 0
#define CHOICE(setter, initial, count, other) sizeof(uint32_t), setter, initial, count, other
#define RULE(name, chip, ...) [C3D_ERS_##name] = {"C3D_ERS_" #name, CIF_##chip, __VA_ARGS__}

enum {
    TARGET = CIF_CHANGED_TARGET,
    TEXTURES = CIF_CHANGED_TEXTURES,
    PIPELINE = CIF_CHANGED_PIPELINE,
    VERTICES = CIF_CHANGED_VERTICES,
};

static const struct rule rules[C3D_ERS_NUM] = {
    RULE(FG_CLR, RAGE, PIPELINE, WORD(set_word, 0)),
    RULE(VERTEX_TYPE, RAGE, VERTICES | TEXTURES | PIPELINE,
         CHOICE(set_choice, C3D_EV_VTCF, C3D_EV_NUM, KEEP)),
    RULE(PRIM_TYPE, RAGE, VERTICES, CHOICE(set_choice, C3D_EPRIM_TRI, C3D_EPRIM_NUM, KEEP)),
    RULE(SOLID_CLR, RAGE, VERTICES, WORD(set_word, 0)),
    RULE(SHADE_MODE, RAGE, VERTICES, CHOICE(set_choice, C3D_ESH_SMOOTH, C3D_ESH_NUM, KEEP)),
    RULE(TMAP_EN, RAGE, TEXTURES, FLAG(set_flag, false)),
    RULE(TMAP_SELECT, RAGE, TEXTURES, POINTER(set_texture)),
    RULE(TMAP_LIGHT, RAGE, PIPELINE, CHOICE(set_choice, C3D_ETL_NONE, C3D_ETL_NUM, C3D_ETL_NONE)),
    RULE(TMAP_PERSP_COR, RAGE, VERTICES, CHOICE(set_choice, C3D_ETPC_THREE, C3D_ETPC_NUM, KEEP)),
    RULE(TMAP_FILTER, RAGE, TEXTURES,
         CHOICE(set_filter, C3D_ETFILT_MINPNT_MAG2BY2, C3D_ETFILT_NUM, KEEP)),
    RULE(TMAP_TEXOP, RAGE, TEXTURES | PIPELINE,
         CHOICE(set_choice, C3D_ETEXOP_NONE, C3D_ETEXOP_NUM, KEEP)),
    RULE(ALPHA_SRC, RAGE, PIPELINE,
         CHOICE(set_choice, C3D_EASRC_ONE, C3D_EASRC_NUM, C3D_EASRC_ONE)),
    RULE(ALPHA_DST, RAGE, PIPELINE,
         CHOICE(set_choice, C3D_EADST_ZERO, C3D_EADST_NUM, C3D_EADST_ZERO)),
    RULE(SURF_DRAW_PTR, RAGE, TARGET, POINTER(set_address)),
    RULE(SURF_DRAW_PITCH, RAGE, TARGET, WORD(set_pitch, 0)),
    RULE(SURF_DRAW_PF, RAGE, TARGET | PIPELINE, WORD(set_format, 0)),
    RULE(SURF_VPORT, RAGE, TARGET, RECTANGLE),
    RULE(FOG_EN, RAGE, PIPELINE, FLAG(set_flag, false)),
    RULE(DITHER_EN, RAGE, PIPELINE, FLAG(set_lowest_bit, true)),
    RULE(Z_CMP_FNC, RAGE_II, PIPELINE,
         CHOICE(set_choice, C3D_EZCMP_ALWAYS, C3D_EZCMP_MAX, C3D_EZCMP_ALWAYS)),
    RULE(Z_MODE, RAGE_II, TARGET | PIPELINE,
         CHOICE(set_choice, C3D_EZMODE_OFF, C3D_EZMODE_MAX, KEEP)),
    RULE(SURF_Z_PTR, RAGE_II, TARGET, POINTER(set_address)),
    RULE(SURF_Z_PITCH, RAGE_II, TARGET, WORD(set_pitch, 0)),
    RULE(SURF_SCISSOR, RAGE, TARGET, RECTANGLE),
    RULE(COMPOSITE_EN, RAGE_PRO, TEXTURES, FLAG(set_flag, false)),
    RULE(COMPOSITE_SELECT, RAGE_PRO, TEXTURES | PIPELINE, POINTER(set_texture)),
    /* ATI's header gives MAX as the default, so programs set it. */
    RULE(COMPOSITE_FNC, RAGE_PRO, PIPELINE,
         CHOICE(set_choice, C3D_ETEXCOMPFCN_BLEND, C3D_ETEXCOMPFCN_MAX + 1, C3D_ETEXCOMPFCN_BLEND)),
    RULE(COMPOSITE_FACTOR, RAGE_PRO, PIPELINE, CHOICE(set_choice, 8, 16, 15)),
    RULE(COMPOSITE_FILTER, RAGE_PRO, TEXTURES,
         CHOICE(set_choice, C3D_ETFILT_MIN2BY2_MAG2BY2, C3D_ETFILT_NUM, KEEP)),
    RULE(COMPOSITE_FACTOR_ALPHA, RAGE_PRO, PIPELINE, FLAG(set_factor_source, false)),
    RULE(LOD_BIAS_LEVEL, RAGE_PRO, TEXTURES, CHOICE(set_choice, 0, 16, 15)),
    RULE(ALPHA_DST_TEST_ENABLE, RAGE_PRO, PIPELINE, FLAG(set_flag, false)),
    RULE(ALPHA_DST_TEST_FNC, RAGE_PRO, PIPELINE,
         CHOICE(set_choice, C3D_EACMP_ALWAYS, C3D_EACMP_MAX, C3D_EACMP_ALWAYS)),
    RULE(ALPHA_DST_WRITE_SELECT, RAGE_PRO, PIPELINE,
         CHOICE(set_alpha_select, C3D_EASEL_ZERO, C3D_EASEL_INVDSTALPHA + 1, KEEP)),
    RULE(ALPHA_DST_REFERENCE, RAGE_PRO, PIPELINE, CHOICE(set_choice, 0, 256, 255)),
    RULE(SPECULAR_EN, RAGE_PRO, VERTICES | PIPELINE, FLAG(set_flag, false)),
    RULE(ENHANCED_COLOR_RANGE_EN, RAGE_PRO, 0, FLAG(set_flag, false)),
};

void cif_states_set_defaults(struct cif_context *context)
{
    for (int id = 0; id < C3D_ERS_NUM; id++)
        context->states[id] = rules[id].initial;
}

static C3D_EC store(struct cif_context *context, C3D_ERSID id, uintptr_t value)
{
    context->states[id] = value;
    return C3D_EC_OK;
}

static C3D_EC set_word(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    return store(context, id, value->word);
}

static C3D_EC set_flag(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    return store(context, id, value->byte != 0);
}

static C3D_EC set_lowest_bit(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    return store(context, id, value->byte & 1);
}

/* ATI's DLL returns success, so a game may well do it. */
static C3D_EC tolerate(struct cif_context *context, C3D_ERSID id, uint32_t word)
{
    if (rules[id].out_of_range != KEEP)
        context->states[id] = (uintptr_t)rules[id].out_of_range;
    log_warning("%s: %u is no value of %s, which is now %u", caller, word, rules[id].name,
                (unsigned)context->states[id]);
    return C3D_EC_OK;
}

static C3D_EC set_choice(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    if (value->word >= rules[id].count)
        return tolerate(context, id, value->word);
    return set_word(context, id, value);
}

static C3D_EC set_filter(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    if (value->word == C3D_ETFILT_MIPTRI_MAG2BY2 &&
        !cif_chip_has(CIF_RAGE_PRO, caller, "trilinear filtering"))
        return C3D_EC_NOTIMPYET;
    return set_choice(context, id, value);
}

static C3D_EC set_alpha_select(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    bool in_gap = value->word > C3D_EASEL_ONE && value->word < C3D_EASEL_SRCALPHA;
    return in_gap ? tolerate(context, id, value->word) : set_choice(context, id, value);
}

/* This state and the composite texture each override the other, so either may be set again. */
static C3D_EC set_factor_source(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    context->factor_from_alpha = value->byte != 0;
    cif_forget_argument(context, C3D_ERS_COMPOSITE_SELECT);
    return set_flag(context, id, value);
}

static C3D_EC set_texture(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    if (!value->pointer)
        return C3D_EC_OK;
    const struct cif_texture *texture = cif_texture_get((uintptr_t)value->pointer);
    if (!texture)
        return REFUSE(C3D_EC_BADPARAM, caller, "%p is not a texture", value->pointer);

    if (texture->is_indexed)
        cif_palette_load(texture->palette);
    if (id == C3D_ERS_COMPOSITE_SELECT) {
        context->factor_from_alpha =
            texture->alpha_is_factor || context->states[C3D_ERS_COMPOSITE_FACTOR_ALPHA];
        cif_forget_argument(context, C3D_ERS_COMPOSITE_FACTOR_ALPHA);
    }
    return store(context, id, (uintptr_t)value->pointer);
}

static C3D_EC set_address(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    void *address = value->pointer;
    if ((uintptr_t)address % 8) {
        return REFUSE(C3D_EC_BADPARAM, caller, "%s is %p, which is not aligned to 8 bytes",
                      rules[id].name, address);
    }
    if (address ? !cif_library.memory->holds(address, 1) : id != C3D_ERS_SURF_Z_PTR) {
        return REFUSE(C3D_EC_BADPARAM, caller, "%s is %p, which belongs to no surface",
                      rules[id].name, address);
    }
    return store(context, id, (uintptr_t)address);
}

static C3D_EC set_pitch(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    /* A program that has no Z buffer may give it an address and a pitch of 0. */
    bool lacks_rows = value->word == 0 && id != C3D_ERS_SURF_Z_PITCH;
    if (value->word % 8 || lacks_rows || value->word > SURFACE_MAX_SIZE) {
        return REFUSE(C3D_EC_BADPARAM, caller, "%s is %u, not a multiple of 8 from 8 to %d",
                      rules[id].name, value->word, SURFACE_MAX_SIZE);
    }
    return set_word(context, id, value);
}

static C3D_EC set_format(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    if (cif_target_format(value->word) == FORMAT_NONE)
        return REFUSE(C3D_EC_BADPARAM, caller, "%u is no pixel format", value->word);
    return set_word(context, id, value);
}

/* The viewport and the scissor are one rectangle on the chip, so the later call wins. */
static C3D_EC set_clip(struct cif_context *context, C3D_ERSID id, const union value *value)
{
    const C3D_RECT *rect = &value->rect;
    context->clip =
        rect_from_edges(rect->left, rect->top, (int64_t)rect->right + 1, (int64_t)rect->bottom + 1);
    context->has_clip = true;
    if (id == C3D_ERS_SURF_VPORT) {
        context->origin_x = context->clip.left;
        context->origin_y = context->clip.top;
    }
    cif_forget_argument(context, C3D_ERS_SURF_VPORT);
    cif_forget_argument(context, C3D_ERS_SURF_SCISSOR);
    return C3D_EC_OK;
}

/* Each size is a constant, so that neither of these calls the C library. */
static inline bool repeats(const struct cif_argument *last, const void *value)
{
    size_t size = atomic_load_explicit(&last->size, memory_order_relaxed);
    if (size == sizeof(uint32_t))
        return memcmp(last->bytes, value, sizeof(uint32_t)) == 0;
    if (size == 1)
        return memcmp(last->bytes, value, 1) == 0;
    if (size == sizeof(uint64_t))
        return memcmp(last->bytes, value, sizeof(uint64_t)) == 0;
    return size && memcmp(last->bytes, value, sizeof(C3D_RECT)) == 0;
}

static union value read_value(const void *data, size_t size)
{
    union value value = {.rect = {0}};
    if (size == sizeof value.word)
        memcpy(&value.word, data, sizeof value.word);
    else if (size == sizeof value.byte)
        memcpy(&value.byte, data, sizeof value.byte);
    else if (size == sizeof value.rect)
        memcpy(&value.rect, data, sizeof value.rect);
    else
        memcpy(&value.pointer, data, sizeof value.pointer);
    return value;
}

__attribute__((noinline)) static C3D_EC change_state(C3D_HRC name, C3D_ERSID id, const void *data)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(caller))
        return C3D_EC_BADSTATE;
    struct cif_context *context = cif_context_find(name, caller);
    if (!context)
        return C3D_EC_BADPARAM;
    if ((uint32_t)id >= C3D_ERS_NUM)
        return REFUSE(C3D_EC_BADPARAM, caller, "there is no state %u", (unsigned)id);
    const struct rule *rule = &rules[id];
    if (!data)
        return REFUSE(C3D_EC_BADPARAM, caller, "the value of %s is at NULL", rule->name);
    if (!cif_chip_has(rule->oldest_chip, caller, rule->name))
        return C3D_EC_CHIPCAPABILITY;

    union value value = read_value(data, rule->size);
    C3D_EC result = rule->set(context, id, &value);
    if (result == C3D_EC_OK) {
        context->changes |= rule->changes;
        atomic_store_explicit(&context->arguments[id].size, rule->size, memory_order_relaxed);
        memcpy(context->arguments[id].bytes, &value, sizeof value);
    }
    return result;
}

/* Games set thousands of states a frame, most of them to the values that they have. */
C3D_EC C3D_CALL ATI3DCIF_ContextSetState(C3D_HRC context, C3D_ERSID state, C3D_PRSDATA value)
{
    const struct cif_context *slot = cif_context_slot((uintptr_t)context);
    if (slot->id == (uintptr_t)context && (uint32_t)state < C3D_ERS_NUM && value &&
        repeats(&slot->arguments[state], value))
        return C3D_EC_OK;
    return change_state(context, state, value);
}
