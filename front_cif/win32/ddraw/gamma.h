/* A game's gamma ramp, through IDirectDrawGammaControl or GDI. It changes only the game's picture,
 * never the monitor. */
#pragma once

#include "front_cif/win32/ddraw/object.h"
#include "front_cif/win32/imports.h"

extern IDirectDrawGammaControlVtbl dd_gamma_methods;

/* A ramp goes with the primary surface that set it. */
void dd_gamma_forget(handle primary);

extern const struct redirection gamma_redirections[];
