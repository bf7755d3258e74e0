#include "core/show/look.h"

#include <math.h>

#include "core/settings/settings.h"

static uint16_t program_ramp[3][IR_RAMP_LEVELS];
static bool has_program_ramp;

void look_set_ramp(const uint16_t *ramp)
{
    has_program_ramp = ramp != NULL;
    if (ramp)
        memcpy(program_ramp, ramp, sizeof program_ramp);
}

static uint32_t adjust(float level)
{
    level *= (float)setting(SETTING_BRIGHTNESS) / SETTING_ONE;
    int gamma = setting(SETTING_GAMMA);
    return unit_to_byte(gamma == SETTING_ONE ? level : powf(level, SETTING_ONE / (float)gamma));
}

static rgba8 shown_as(int level)
{
    if (!has_program_ramp) {
        uint32_t grey = adjust((float)level / (IR_RAMP_LEVELS - 1));
        return rgba8_make(grey, grey, grey, 0);
    }
    /* A display takes the top byte, and programs fill the other with zeros or with a copy of it. */
    rgba8 shown = 0;
    for (int c = 0; c < 3; c++)
        shown |= adjust((float)(program_ramp[c][level] >> 8) / UINT8_MAX) << (8 * c);
    return shown;
}

bool look_describe(struct ir_look *look, uint32_t panel_count)
{
    enum ir_enlargement enlargement = setting(SETTING_ENLARGEMENT);
    if (enlargement == IR_ENLARGE_AUTO && !has_program_ramp &&
        setting(SETTING_BRIGHTNESS) == SETTING_ONE && setting(SETTING_GAMMA) == SETTING_ONE)
        return false;
    look->enlargement = enlargement;
    look->panel_count = panel_count;
    for (int level = 0; level < IR_RAMP_LEVELS; level++)
        look->ramp[level] = shown_as(level);
    return true;
}
