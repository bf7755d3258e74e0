/* WGL's functions. opengl32.dll is loaded by name, not imported: on some versions of Windows it
 * imports ddraw.dll, and ours imports this module. */
#pragma once

#include <windows.h>

#include "back_gl/gl.h"

#define WGL_LIBRARY "opengl32.dll"

extern struct wgl_functions {
    HGLRC(WINAPI *CreateContext)(HDC);
    BOOL(WINAPI *DeleteContext)(HGLRC);
    HGLRC(WINAPI *GetCurrentContext)(void);
    HDC(WINAPI *GetCurrentDC)(void);
    PROC(WINAPI *GetProcAddress)(LPCSTR);
    BOOL(WINAPI *MakeCurrent)(HDC, HGLRC);
} wgl;

/* Fills `wgl`. The library then stays loaded, since drivers leave threads and hooks behind. */
bool wgl_load(void);

/* These two need a current context. The second is as host_gl.h's `create`. */
GLADapiproc wgl_find_function(const char *name);
HGLRC wgl_create_context(HDC dc, HGLRC shared, int minor, bool is_robust);
