/* A build of the plug-in that also measures. A 68k test asks it through W3D_QueryDriver. */
#pragma once

enum probe_query {
    PROBE_HOST_CALLS = 0x7E570000, /* So far, without these queries. */
    PROBE_READ_BACKS,
    PROBE_TRACK_PAGES,  /* Starts afresh to track the board's pages, as Amiberry does. */
    PROBE_DRAWN_PAGES,  /* Those that the host has changed since. */
    PROBE_MARKED_PAGES, /* Those that the 68k has written to. */
    PROBE_UNSEEN_PAGES, /* Those that the host changed last. This ends the tracking. */
};

/* What the test `counted` writes to its disk, as big-endian numbers. */
enum figure { FIRST_SPRITE_CALLS, SPRITE_CALLS, SPRITE_READ_BACKS, TRIANGLE_CALLS, FIGURE_COUNT };
