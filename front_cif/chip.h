/* The chip that we claim to be, and what the whole front-end shares between Init and Term. */
#pragma once

#include "core/base/log.h"
#include "front_cif/video_memory.h"

/* In the order of the `cif_chip` setting. Each has what the one before has. */
enum cif_chip { CIF_RAGE, CIF_RAGE_II, CIF_RAGE_PRO };

struct cif_library {
    bool is_initialised;
    enum cif_chip chip;
    const struct cif_video_memory *memory;
};

extern struct cif_library cif_library;

const char *cif_chip_name(enum cif_chip chip);

/* The identity and capabilities of the chosen chip. */
C3D_3DCIFINFO cif_chip_info(void);

/* This and the next log, in the name of `caller`, when the answer is no. */
static inline bool cif_is_ready(const char *caller)
{
    return cif_library.is_initialised || REFUSE(false, caller, "ATI3DCIF_Init has not been called");
}

static inline bool cif_chip_has(enum cif_chip oldest, const char *caller, const char *feature)
{
    return cif_library.chip >= oldest ||
           REFUSE(false, caller, "%s needs a %s, and the cif_chip setting chooses a %s", feature,
                  cif_chip_name(oldest), cif_chip_name(cif_library.chip));
}

static inline void *cif_handle_as_pointer(handle h)
{
    return (void *)(uintptr_t)h;
}
