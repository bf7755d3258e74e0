#include "core/pixels/text.h"

#include <stb_easy_font.h>
#include <stdio.h>

#include "core/base/rect.h"

enum { STROKES_PER_LETTER = 12 };

void text_draw(uint32_t *image, int width, int height, int x, int y, const char *text,
               uint32_t color)
{
    /* Static, since a game's stack may be small. */
    static struct corner {
        float x, y, z;
        uint32_t color;
    } strokes[TEXT_MAX_LENGTH * STROKES_PER_LETTER][4];
    char letters[TEXT_MAX_LENGTH + 1];
    snprintf(letters, sizeof letters, "%s", text);

    int count = stb_easy_font_print((float)x, (float)y, letters, NULL, strokes, sizeof strokes);
    for (int i = 0; i < count; i++) {
        const struct corner *corners = strokes[i];
        struct rect stroke = {(int)corners[0].x, (int)corners[0].y, (int)corners[2].x,
                              (int)corners[2].y};
        stroke = rect_intersect(stroke, (struct rect){0, 0, width, height});
        for (int row = stroke.top; row < stroke.bottom; row++) {
            for (int column = stroke.left; column < stroke.right; column++)
                image[row * width + column] = color;
        }
    }
}

int text_width(const char *text)
{
    return stb_easy_font_width((char *)text);
}
