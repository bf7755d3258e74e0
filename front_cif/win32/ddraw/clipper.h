/* IDirectDrawClipper. */
#pragma once

#include "front_cif/win32/ddraw/object.h"

struct dd_clipper {
    struct dd_object object;
    HWND window;
    struct rect listed; /* The window's area, as the program last read it. */
    bool has_list;
    DWORD count;
    struct buffer list; /* Of RECT. */
};

extern const struct dd_class dd_clipper_class;

HRESULT dd_clipper_create(handle owner, IDirectDrawClipper **out, const IUnknown *outer);
