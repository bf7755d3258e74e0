/* Tells the settings which application is calling. */
#pragma once

#include "front_rave/mac/bridge/bridge.h"

/* Takes the name from low memory, if the emulator maps that. */
void mac_notice_program(tp_mac *mac);

void mac_forget_program(tp_mac *mac);
