/* Making DirectDraw through COM. */
#pragma once

#include "front_cif/win32/imports.h"

/* NULL for a class that is not ours. */
IClassFactory *com_factory_of(const CLSID *class);

/* The registry names the system's ddraw.dll by its full path, so COM itself never comes to us. */
extern const struct redirection com_redirections[];
