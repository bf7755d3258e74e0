/* IDirectDrawPalette. */
#pragma once

#include "front_cif/win32/ddraw/object.h"

enum { DD_PALETTE_ENTRIES = 256 };

struct dd_palette {
    struct dd_object object;
    DWORD caps;
    DWORD count;
    PALETTEENTRY entries[DD_PALETTE_ENTRIES];
};

extern const struct dd_class dd_palette_class;

HRESULT dd_palette_create(handle owner, DWORD caps, const PALETTEENTRY *entries,
                          IDirectDrawPalette **out);

/* As 0x00RRGGBB. With no palette, an index is a 3-3-2 colour, which is what 3D draws in 8 bits. */
void dd_palette_colors(const struct dd_palette *palette, uint32_t colors[DD_PALETTE_ENTRIES]);
