/* The pointer: where the game believes it is, and keeping it within the picture. */
#pragma once

#include "front_cif/win32/imports.h"

/* Puts a message that was taken from the queue into the game's coordinates. */
void mouse_translate(MSG *message);

/* Locks or frees the pointer, as the setting, the game and the player now want it. */
void mouse_update_lock(void);

/* While the player needs the pointer: another window is active, or a menu is open. */
void mouse_suspend_lock(bool suspended);

/* The player frees it with a key, and locks it again with that key or a click. */
void mouse_set_free(bool is_free);
bool mouse_is_free(void);

extern const struct redirection mouse_redirections[];
