/* The calls' numbers and handlers. A handler's `arg` is r3 onwards, and it returns the new r3. */
#pragma once

#include "front_rave/mac/bridge/bridge.h"

enum mac_call {
#define EXPORT(name) MAC_##name,
#define ENGINE_EXPORT EXPORT
#define METHOD EXPORT
#define FUNCTION EXPORT
#include "front_rave/mac/bridge/calls.def"
#undef EXPORT
#undef METHOD
    MAC_CALL_COUNT,
    MAC_METHOD_COUNT = kQSwapBuffers + 1,
};

_Static_assert(MAC_setFloat == TP_MAC_EXPORT_COUNT, "the exports come first");
_Static_assert(MAC_swapBuffers - MAC_setFloat == (int)kQSwapBuffers, "methods follow their tags");
_Static_assert(MAC_CALL_COUNT <= TP_MAC_MAX_CALLS, "emulators size their tables by this");

#define EXPORT(name) uint32_t mac_##name(tp_mac *mac, const uint32_t *arg);
#define METHOD(name) uint32_t mac_##name(struct mac_context *context, const uint32_t *arg);
#include "front_rave/mac/bridge/calls.def"
#undef EXPORT
#undef ENGINE_EXPORT
#undef METHOD
#undef FUNCTION
