/* Each Mac application gets its own section of the settings. */
#include <string.h>

#include "tests/front_rave/mac/screen.h"

FIXTURE(screen_open, mock_close)

enum { CUR_AP_NAME = 0x910 };

static uint32_t put_name(uint32_t address, const char *name)
{
    poke(address, 1, (uint32_t)strlen(name));
    for (uint32_t i = 0; name[i]; i++)
        poke(address + 1 + i, 1, (uint8_t)name[i]);
    return address;
}

static uint32_t vendor(void)
{
    uint32_t answer = room(4);
    assert_eq(CALL(QAEngineGestalt, mock.engine, kQAGestalt_VendorID, answer), kQANoErr);
    return peek(answer, 4);
}

TEST(two_applications_in_turn_get_their_own_sections)
{
    use_settings_text("[Racer\xE2\x84\xA2]\nrave_engine = apple\n[Other]\nfps_limit = 2\n");
    put_name(CUR_AP_NAME, "Racer\xAA");
    CALL(libraryOpen, 0);
    assert_eq(vendor(), kQAVendor_Apple);
    CALL(libraryClose, 0);
    assert_eq(vendor(), kQAVendor_ATI);

    put_name(CUR_AP_NAME, "Other");
    CALL(QADeviceGetFirstEngine, screen.device);
    assert_eq(vendor(), kQAVendor_ATI);
    assert_option("fps_limit", "2");
}

TEST(a_creator_names_an_application_however_its_file_is_called)
{
    use_settings_text("[Abcd]\nrave_engine = apple\n");
    assert_eq(CALL(nameProgram, put_name(CUR_AP_NAME, "A copy"), 0x41626364), kQANoErr);
    CALL(QADeviceGetFirstEngine, screen.device);
    assert_eq(vendor(), kQAVendor_Apple);
    assert_eq(CALL(nameProgram, WILD), kQAParamErr);
    assert_logged("the name");
}
