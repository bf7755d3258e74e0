/* GDI's drawing in the game's windows. On a card it lands in the primary surface, so here it does
 * too. Without one, and in an enlarged child, it is enlarged as it is drawn. */
#pragma once

#include "front_cif/win32/imports.h"

/* Whether the game holds a device context that gdi_collect() should look at. */
bool gdi_is_in_use(void);

/* These need the core lock. The first brings what has been drawn into the primary surface. The
 * second follows a new frame, over which the game will draw the same again. */
void gdi_collect(void);
void gdi_renew(void);

extern const struct redirection gdi_redirections[];
