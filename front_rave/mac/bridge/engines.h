/* The engines that a guest sees: Triptych's own, and those that it registered itself. */
#pragma once

#include "front_rave/mac/bridge/bridge.h"

/* A guest's TQAEngine pointer is one of these, and nothing lies there. */
enum { MAC_OWN_ENGINE = 0x52415600, MAC_FIRST_GUEST_ENGINE };

/* NULL, logged, for any other value. */
const TQAEngine *mac_find_engine(const tp_mac *mac, uint32_t engine);

/* Makes an export's call, whose first argument should name an engine of the guest's, on that
 * engine's method. The guest's structures need no translation for it. */
uint32_t mac_forward_to_engine(tp_mac *mac, TQAEngineMethodTag tag, const uint32_t *arg);

void mac_unregister_engines(tp_mac *mac);

/* One program's QAEngineDisable must not leave the next without RAVE. */
void mac_restore_own_engine(tp_mac *mac);
