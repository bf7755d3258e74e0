/* What a game could count on under Windows 95, and what it is no longer let do to the system. */
#pragma once

#include "front_cif/win32/imports.h"

extern const struct redirection windows95_redirections[];
