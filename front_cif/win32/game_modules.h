/* The modules that make up the game, whose calls to Windows we answer: the program, every DLL in or
 * below its folder, and Windows' film player, which draws where the game tells it to. */
#pragma once

#include "front_cif/win32/imports.h"

/* Applies each list, up to a NULL one, to those modules, to those that they load later, and to what
 * they find with GetProcAddress. The lists must last. */
void game_modules_redirect(const struct redirection *const *lists);

bool game_modules_hold(const void *address);
