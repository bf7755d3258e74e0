#include "core/show/hot_keys.h"

#include "core/settings/settings.h"

/* Games use Shift and Ctrl as keys of their own, so more modifiers may be held than a binding
 * names. Of two that match, the one that names more wins. */
enum hot_key hot_key_find(int key, unsigned modifiers, bool *is_ours)
{
    static const enum setting bindings[HOT_KEY_COUNT] = {
        [HOT_KEY_SCREENSHOT] = SETTING_SCREENSHOT_KEY,
        [HOT_KEY_FULLSCREEN] = SETTING_FULLSCREEN_KEY,
        [HOT_KEY_MOUSE] = SETTING_MOUSE_KEY,
        [HOT_KEY_OVERLAY] = SETTING_OVERLAY_KEY,
    };
    enum hot_key found = HOT_KEY_NONE;
    int most_named = -1;
    for (int action = HOT_KEY_NONE + 1; action < HOT_KEY_COUNT; action++) {
        int binding = setting(bindings[action]);
        unsigned needed = binding_modifiers(binding);
        if (binding != BINDING_OFF && binding_key(binding) == key && !(needed & ~modifiers) &&
            __builtin_popcount(needed) > most_named) {
            found = action;
            most_named = __builtin_popcount(needed);
        }
    }
    *is_ours = most_named > 0;
    return found;
}

void overlay_toggle(void)
{
    settings_override(setting_key(SETTING_OVERLAY), setting(SETTING_OVERLAY) ? "off" : "on");
}
