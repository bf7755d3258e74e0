#include "core/show/screenshot.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/log.h"
#include "core/base/os/path.h"
#include "core/pixels/png.h"
#include "core/surface/surface_private.h"

static bool paste_all(rgba8 *sheet, int sheet_width, const surface_id *surfaces, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        int width;
        int height;
        const rgba8 *picture = surface_picture(surfaces[i], &width, &height);
        if (!picture)
            return false;
        for (size_t y = 0; y < (size_t)height; y++)
            memcpy(sheet + y * (size_t)sheet_width, picture + y * (size_t)width,
                   sizeof *sheet * width);
        sheet += width;
    }
    return true;
}

bool screenshot_save(const char *path, const surface_id *surfaces, size_t count)
{
    struct rect row = {0};
    for (size_t i = 0; i < count; i++) {
        const struct surface *surface = surface_get(surfaces[i]);
        if (surface) {
            row.right += surface->desc.width * surface->scale;
            row.bottom = max_int(row.bottom, surface->desc.height * surface->scale);
        }
    }

    size_t pixels = rect_area(row);
    rgba8 *sheet = pixels ? calloc(pixels, sizeof *sheet) : NULL;
    bool saved = false;
    if (sheet && paste_all(sheet, row.right, surfaces, count)) {
        /* A target's alpha is the program's business, not the picture's. */
        for (size_t i = 0; i < pixels; i++)
            sheet[i] |= rgba8_make(0, 0, 0, 255);
        saved = png_write(path, sheet, row.right, row.bottom);
    } else {
        log_error("cannot write %s: there is no picture, or no memory for it", path);
    }
    free(sheet);
    return saved;
}

void screenshot_take(const surface_id *surfaces, size_t count)
{
    for (int number = 1; number <= 9999; number++) {
        char name[32];
        char path[PATH_SIZE];
        snprintf(name, sizeof name, "triptych-%04d.png", number);
        if (path_in_folder(path, ".", name) && !path_exists(path)) {
            if (screenshot_save(path, surfaces, count))
                log_info("saved %s", path);
            return;
        }
    }
    log_error("no screenshot: every name up to triptych-9999.png is taken");
}
