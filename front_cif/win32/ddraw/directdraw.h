/* IDirectDraw, versions 1, 2 and 4. They share the last one's methods, but for SetDisplayMode. */
#pragma once

#include "front_cif/win32/ddraw/display.h"
#include "front_cif/win32/ddraw/object.h"

struct dd_directdraw {
    struct dd_object object;
    bool is_initialized;
    bool cooperates;
    HWND focus_window;
    struct dd_claim claim;
};

extern const struct dd_class dd_directdraw_class;

typedef IDirectDraw4 directdraw_pointer;

/* --- directdraw.c --- */

HRESULT dd_directdraw_create(bool is_initialized, IDirectDraw **out);

/* --- card.c: what the card that we stand in for can do --- */

HRESULT WINAPI dd_card_get_caps(directdraw_pointer *self, DDCAPS *card, DDCAPS *emulation);
HRESULT WINAPI dd_card_get_memory(directdraw_pointer *self, DDSCAPS2 *caps, DWORD *total,
                                  DWORD *unused);
HRESULT WINAPI dd_card_get_codes(directdraw_pointer *self, DWORD *count, DWORD *codes);
HRESULT WINAPI dd_card_get_identifier(directdraw_pointer *self, DDDEVICEIDENTIFIER *identifier,
                                      DWORD flags);
HRESULT WINAPI dd_card_enumerate_modes(directdraw_pointer *self, DWORD flags,
                                       DDSURFACEDESC2 *filter, void *context,
                                       LPDDENUMMODESCALLBACK2 callback);
HRESULT WINAPI dd_card_get_mode(directdraw_pointer *self, DDSURFACEDESC2 *out);
HRESULT WINAPI dd_card_get_frequency(directdraw_pointer *self, DWORD *hertz);
HRESULT WINAPI dd_card_get_scan_line(directdraw_pointer *self, DWORD *line);
HRESULT WINAPI dd_card_get_blank_status(directdraw_pointer *self, BOOL *is_blank);
HRESULT WINAPI dd_card_wait_for_blank(directdraw_pointer *self, DWORD flags, HANDLE event);
