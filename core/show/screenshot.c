#include "core/show/screenshot.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/log.h"
#include "core/base/os/folder.h"
#include "core/base/os/path.h"
#include "core/pixels/pixels.h"
#include "core/pixels/png.h"
#include "core/pixels/sheet.h"
#include "core/stream/guard.h"
#include "core/surface/surface_private.h"

/* Late in an exit the driver may be gone, but the shadow holds every frame that was read back. NULL
 * if it lacks some drawing. The caller frees it. */
static rgba8 *picture_from_shadow(const struct surface *surface)
{
    size_t scale = (size_t)surface->scale;
    size_t width = (size_t)surface->desc.width * scale;
    size_t height = (size_t)surface->desc.height * scale;
    rgba8 *picture = surface->damage.count ? NULL : malloc(width * height * sizeof *picture);
    for (size_t y = 0; picture && y < height; y++) {
        rgba8 *row = picture + y * width;
        pixels_unpack(surface->desc.format, surface->shadow + y / scale * surface->shadow_pitch,
                      row, surface->desc.width);
        for (size_t x = width; x-- > 0;)
            row[x] = row[x / scale];
    }
    return picture;
}

static bool paste(struct sheet *sheet, surface_id surface)
{
    int width = 0;
    int height = 0;
    const rgba8 *picture = surface_picture(surface, &width, &height);
    rgba8 *stand_in = NULL;
    if (!picture && width && guard_has_left_driver())
        picture = stand_in = picture_from_shadow(surface_get(surface));
    bool is_pasted = sheet_paste(sheet, picture, width, height);
    free(stand_in);
    return is_pasted;
}

bool screenshot_save(const char *path, const surface_id *surfaces, size_t count)
{
    struct sheet sheet = {0};
    for (size_t i = 0; i < count; i++) {
        const struct surface *surface = surface_get(surfaces[i]);
        if (surface) {
            sheet_plan(&sheet, surface->desc.width * surface->scale,
                       surface->desc.height * surface->scale);
        }
    }

    bool is_whole = sheet.width > 0;
    for (size_t i = 0; is_whole && i < count; i++)
        is_whole = paste(&sheet, surfaces[i]);
    if (!is_whole)
        log_error("cannot write %s: there is no picture, or no memory for it", path);
    bool saved = is_whole && png_write(path, sheet.pixels, sheet.width, sheet.height);
    free(sheet.pixels);
    return saved;
}

void screenshot_take(const surface_id *surfaces, size_t count)
{
    struct fixed_path here = {0};
    const char *folder = path_fix_folder(&here, ".");
    for (int number = 1; number <= 9999; number++) {
        char name[32];
        char path[PATH_SIZE];
        snprintf(name, sizeof name, "triptych-%04d.png", number);
        if (path_in_folder(path, folder, name) && file_describe(path).kind == FILE_MISSING) {
            if (screenshot_save(path, surfaces, count))
                log_info("saved %s", path);
            return;
        }
    }
    log_error("no screenshot: every name up to triptych-9999.png is taken");
}
