/* Textures, bitmaps, colour tables and draw notifications. */
#pragma once

#include "front_rave/mac/bridge/bridge.h"

/* Deletes every one that the guest made. */
void mac_delete_objects(tp_mac *mac);
