/* The calls' numbers. Guests compile this too. */
#pragma once

#include <RAVESystem.h>

enum mac_call {
#define EXPORT(name) MAC_##name,
#define ENGINE_EXPORT EXPORT
#define METHOD EXPORT
#define FUNCTION EXPORT
#include "front_rave/mac/bridge/calls.def"
#undef EXPORT
#undef ENGINE_EXPORT
#undef METHOD
#undef FUNCTION
    MAC_CALL_COUNT,
};
