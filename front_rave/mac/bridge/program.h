/* Tells the settings which application is calling. */
#pragma once

#include "front_rave/mac/bridge/bridge.h"

/* Mac OS Roman into UTF-8. `out` has room for UTF8_MAX_BYTES for each byte, and a NUL. */
void mac_decode_text(char *out, const uint8_t *text, size_t length);

/* Takes the name from low memory, if the emulator maps that. */
void mac_notice_program(tp_mac *mac);

void mac_forget_program(tp_mac *mac);
