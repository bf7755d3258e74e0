/* How the engine names itself, and what it tells the diagnostic program. */
#pragma once

#define ENGINE_FRAGMENT "\17Triptych Engine"

/* "Trip". It is the vendor unless a setting names another, and the gestalt for the status. */
enum { ENGINE_SIGNATURE = 0x54726970 };

/* Each implies the steps before it. */
enum engine_step { NO_WAY_TO_HOST, NO_SERVER, SERVER_IS_SILENT, SERVER_REFUSES, SERVER_ANSWERS };

struct engine_status {
    short step;
    short uses_file; /* Or else the virtio port. */
};
