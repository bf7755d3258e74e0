/* Changes what a loaded module calls when it calls a function that it imports. */
#pragma once

#include <windows.h>

#include "core/base/util.h"

typedef void (*any_function)(void);

/* A list of these ends with a NULL name. */
struct redirection {
    const char *library, *name;
    any_function replacement;
};

/* The compiler checks that the replacement has the function's type. */
#define REDIRECT(library, name, replacement)             \
    {                                                    \
        library ".dll", #name,                           \
            _Generic(&(replacement), __typeof__(&(name)) \
                     : (any_function)(replacement))      \
    }

/* The replacements must stay loaded for as long as the module does. */
void imports_redirect(HMODULE module, const struct redirection *list);
