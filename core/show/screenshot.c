#include "core/show/screenshot.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/log.h"
#include "core/base/os/folder.h"
#include "core/base/os/path.h"
#include "core/pixels/png.h"
#include "core/pixels/sheet.h"
#include "core/surface/surface_private.h"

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
    for (size_t i = 0; is_whole && i < count; i++) {
        int width = 0;
        int height = 0;
        const rgba8 *picture = surface_picture(surfaces[i], &width, &height);
        is_whole = sheet_paste(&sheet, picture, width, height);
    }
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
