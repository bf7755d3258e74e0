/* The game's questions about the screen and about where its windows are. */
#pragma once

#include "front_cif/win32/imports.h"

extern const struct redirection faked_calls_redirections[];
