#include "core/base/utf8.h"

char *utf8_put(char *out, uint32_t code)
{
    int extra = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    *out++ = (char)(leads[extra] | code >> (6 * extra));
    while (extra--)
        *out++ = (char)(0x80 | (code >> (6 * extra) & 0x3F));
    return out;
}

uint32_t utf8_take(const uint8_t **at, const uint8_t *end)
{
    uint8_t lead = *(*at)++;
    int extra = (lead >= 0xC2) + (lead >= 0xE0) + (lead >= 0xF0);
    if (extra == 0 || lead > 0xF4 || end - *at < extra)
        return lead;
    uint32_t code = lead & (0x3FU >> extra);
    for (int i = 0; i < extra; i++) {
        if (((*at)[i] & 0xC0) != 0x80)
            return lead;
        code = code << 6 | ((*at)[i] & 0x3FU);
    }
    *at += extra;
    return code;
}
