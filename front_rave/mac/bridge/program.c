#include "front_rave/mac/bridge/program.h"

#include "core/base/utf8.h"
#include "core/settings/settings.h"
#include "front_rave/mac/bridge/calls.h"

enum { CUR_AP_NAME = 0x910 };

/* Mac OS Roman, from 128. */
static const uint16_t upper_half[] = u"ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü"
                                     u"†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
                                     u"¿¡¬√ƒ≈∆«»… ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ"
                                     u"‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uF8FFÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";

void mac_decode_text(char *out, const uint8_t *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        out = utf8_put(out, text[i] < 128 ? text[i] : upper_half[text[i] - 128]);
    *out = '\0';
}

static void name_program(tp_mac *mac, const uint8_t *pascal_name, uint32_t creator)
{
    memcpy(mac->program_name, pascal_name, MAC_NAME_SIZE);
    char name[MAC_NAME_SIZE * UTF8_MAX_BYTES];
    mac_decode_text(name, mac->program_name + 1,
                    (size_t)min_int(mac->program_name[0], MAC_NAME_SIZE - 1));
    uint8_t letters[4];
    char code[sizeof letters * UTF8_MAX_BYTES + 1];
    store_be32(letters, creator);
    mac_decode_text(code, letters, sizeof letters);
    settings_name_guest((const char *[]){name, code}, 2);
}

void mac_notice_program(tp_mac *mac)
{
    const uint8_t *name = guest_map(&mac->memory, CUR_AP_NAME, MAC_NAME_SIZE);
    /* The same name again must not lose a creator that came with it. */
    if (name && name[0] && name[0] < MAC_NAME_SIZE &&
        memcmp(name, mac->program_name, (size_t)min_int(1 + name[0], MAC_NAME_SIZE)) != 0)
        name_program(mac, name, 0);
}

void mac_forget_program(tp_mac *mac)
{
    mac->program_name[0] = 0;
    settings_name_guest(NULL, 0);
}

uint32_t mac_nameProgram(tp_mac *mac, const uint32_t *arg)
{
    const uint8_t *name = mac_map(mac, arg[0], MAC_NAME_SIZE, "the name");
    if (!name)
        return kQAParamErr;
    name_program(mac, name, arg[1]);
    return kQANoErr;
}
