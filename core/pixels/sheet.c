#include "core/pixels/sheet.h"

#include <stdlib.h>

/* A target's alpha is the program's business, not the picture's. */
static const rgba8 opaque = 0xFF000000;

void sheet_plan(struct sheet *sheet, int width, int height)
{
    sheet->width += width;
    sheet->height = max_int(sheet->height, height);
}

bool sheet_paste(struct sheet *sheet, const rgba8 *picture, int width, int height)
{
    if (!sheet->pixels)
        sheet->pixels = calloc((size_t)sheet->width * (size_t)sheet->height, sizeof(rgba8));
    if (!sheet->pixels || !picture)
        return false;
    for (int y = 0; y < sheet->height; y++) {
        rgba8 *row = sheet->pixels + (size_t)y * (size_t)sheet->width + sheet->used_width;
        for (int x = 0; x < width; x++)
            row[x] = opaque | (y < height ? *picture++ : 0);
    }
    sheet->used_width += width;
    return true;
}
