#include "front_cif/win32/ddraw/canvas.h"

#include <stdlib.h>

#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/screen.h"

static struct blit_image image_over(void *first, ptrdiff_t pitch, struct rect area, int pixel_bytes)
{
    ptrdiff_t offset = area.top * pitch + (ptrdiff_t)area.left * pixel_bytes;
    return (struct blit_image){(uint8_t *)first - offset, pitch, area, pixel_bytes};
}

bool dd_canvas_open(struct dd_canvas *canvas, pixel_format format, struct rect area)
{
    if (rect_is_empty(area) || max_int(rect_width(area), rect_height(area)) > SURFACE_MAX_SIZE)
        return false;
    DDPIXELFORMAT masks = dd_format_describe(format);
    struct {
        BITMAPINFOHEADER header;
        uint32_t colors[DD_PALETTE_ENTRIES];
    } info = {
        {.biSize = sizeof info.header,
         .biWidth = rect_width(area),
         .biHeight = -rect_height(area),
         .biPlanes = 1,
         .biBitCount = (WORD)masks.dwRGBBitCount,
         .biCompression = masks.dwRGBBitCount % 16 ? BI_RGB : BI_BITFIELDS},
        {masks.dwRBitMask, masks.dwGBitMask, masks.dwBBitMask},
    };
    int pixel_bytes = dd_format_pixel_bytes(format);
    ptrdiff_t pitch = ((ptrdiff_t)rect_width(area) * pixel_bytes + 3) / 4 * 4;
    void *pixels = NULL;
    *canvas = (struct dd_canvas){
        .dc = CreateCompatibleDC(NULL),
        .bitmap = CreateDIBSection(NULL, (BITMAPINFO *)&info, DIB_RGB_COLORS, &pixels, NULL, 0),
        .format = format,
        .area = area,
        .allocation = calloc((size_t)rect_height(area), (size_t)pitch),
    };
    if (!canvas->dc || !canvas->bitmap || !canvas->allocation ||
        !SelectObject(canvas->dc, canvas->bitmap)) {
        dd_canvas_close(canvas);
        return false;
    }
    canvas->pixels = image_over(pixels, pitch, area, pixel_bytes);
    canvas->shadow = image_over(canvas->allocation, pitch, area, pixel_bytes);
    return true;
}

void dd_canvas_close(struct dd_canvas *canvas)
{
    if (canvas->dc)
        DeleteDC(canvas->dc);
    if (canvas->bitmap)
        DeleteObject(canvas->bitmap);
    free(canvas->allocation);
    *canvas = (struct dd_canvas){0};
}

static struct rect shared_area(const struct dd_canvas *canvas, const struct dd_memory *memory)
{
    return canvas->format == memory->layout.format
               ? rect_intersect(canvas->area, memory->pixels.bounds)
               : (struct rect){0};
}

void dd_canvas_fill(struct dd_canvas *canvas, const struct dd_surface *surface)
{
    const struct dd_memory *memory = surface->memory;
    struct rect area = shared_area(canvas, memory);
    if (rect_is_empty(area))
        return;
    if (canvas->pixels.pixel_bytes == 1) {
        uint32_t colors[DD_PALETTE_ENTRIES];
        dd_palette_colors(screen_palette_for(surface), colors);
        SetDIBColorTable(canvas->dc, 0, DD_PALETTE_ENTRIES, (const RGBQUAD *)colors);
    }
    dd_memory_publish(memory);
    struct blit copy = {canvas->pixels, memory->pixels, .to = area, .from = area, .clip = area};
    blit_copy(&copy, NULL, NULL);
    copy.target = canvas->shadow;
    blit_copy(&copy, NULL, NULL);
}

bool dd_canvas_merge(struct dd_canvas *canvas, struct dd_memory *memory)
{
    struct rect area = shared_area(canvas, memory);
    size_t size = (size_t)memory->pixels.pixel_bytes;
    bool has_changed = false;
    for (int y = area.top; y < area.bottom; y++) {
        const uint8_t *drawn = blit_address(&canvas->pixels, area.left, y);
        uint8_t *seen = blit_address(&canvas->shadow, area.left, y);
        uint8_t *target = blit_address(&memory->pixels, area.left, y);
        size_t first;
        size_t last;
        if (!find_differences(drawn, seen, (size_t)rect_width(area) * size, &first, &last))
            continue;
        if (!has_changed)
            dd_memory_publish(memory);
        has_changed = true;
        for (size_t at = first - first % size; at <= last; at += size) {
            if (memcmp(drawn + at, seen + at, size) != 0)
                memcpy(target + at, memcpy(seen + at, drawn + at, size), size);
        }
    }
    if (has_changed)
        dd_pixels_written(memory);
    return has_changed;
}
