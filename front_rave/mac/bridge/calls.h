/* The calls' handlers. A handler's `arg` is r3 onwards, and it returns the new r3. */
#pragma once

#include "front_rave/mac/bridge/bridge.h"
#include "front_rave/mac/bridge/numbers.h"

_Static_assert(MAC_setFloat == TP_MAC_EXPORT_COUNT, "the exports come first");
_Static_assert(MAC_swapBuffers - MAC_setFloat == (int)kQSwapBuffers, "methods follow their tags");
_Static_assert(MAC_CALL_COUNT <= TP_MAC_MAX_CALLS, "emulators size their tables by this");

#define EXPORT(name) uint32_t mac_##name(tp_mac *mac, const uint32_t *arg);
#define ENGINE_EXPORT EXPORT
#define FUNCTION EXPORT
#define METHOD(name) uint32_t mac_##name(struct mac_context *context, const uint32_t *arg);
#include "front_rave/mac/bridge/calls.def"
#undef EXPORT
#undef ENGINE_EXPORT
#undef METHOD
#undef FUNCTION
