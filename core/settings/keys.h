/* Key bindings, such as "ctrl+f10", as numbers: an enum tp_key, with the modifiers above it. */
#pragma once

#include <triptych/input.h>

#include "core/base/util.h"

enum { BINDING_OFF = 0, BINDING_MODIFIER_SHIFT = 16 };

static inline int binding_key(int binding)
{
    return binding & ((1 << BINDING_MODIFIER_SHIFT) - 1);
}

static inline unsigned binding_modifiers(int binding)
{
    return (unsigned)binding >> BINDING_MODIFIER_SHIFT;
}

/* Takes "off" too, in any letter case and with spaces round the plus signs. */
bool binding_parse(const char *text, int *binding);

/* In its usual spelling. */
void binding_spell(int binding, char *text, size_t size);

/* From Windows' code. TP_KEY_NONE for a key that no binding can name. */
int key_from_virtual_key(unsigned virtual_key);
