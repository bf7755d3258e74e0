/* The keys that Triptych answers itself, in every API's window. */
#pragma once

#include "core/settings/keys.h"

enum hot_key {
    HOT_KEY_NONE,
    HOT_KEY_SCREENSHOT,
    HOT_KEY_FULLSCREEN,
    HOT_KEY_MOUSE,
    HOT_KEY_OVERLAY,
    HOT_KEY_COUNT,
};

/* What an enum tp_key means with these enum tp_modifier bits held. `is_ours` tells whether to keep
 * it from the program, which may have its own use for a key without modifiers. */
enum hot_key hot_key_find(int key, unsigned modifiers, bool *is_ours);

/* For HOT_KEY_OVERLAY. It needs the core lock. */
void overlay_toggle(void);
