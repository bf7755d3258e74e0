/* Changes what a loaded module calls when it calls a function that it imports. */
#pragma once

#include <windows.h>

#include "core/base/util.h"

typedef void (*any_function)(void);

struct redirection {
    const char *name;
    any_function replacement;
};

/* The replacement must stay loaded for as long as the module does. */
void imports_redirect(HMODULE module, const char *library, struct redirection redirection);

/* The same in the program and every DLL in or below its folder, but for this one and for a
 * graphics driver that the player has put there. */
void imports_redirect_in_game(const char *library, const struct redirection *redirections,
                              size_t count);
