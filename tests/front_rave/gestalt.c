/* What the engine says of itself. Each feature that it claims has its pixels tested elsewhere. */
#include "tests/front_rave/rig.h"

USE_RIG()

TEST(every_feature_is_offered_but_those_that_do_not_apply)
{
    bool multisamples = tp_radeon_supports(TP_ALPHA_TO_COVERAGE_ENABLE, TP_RADEON_RENDER_TARGET);
    long lacking = kQAOptional_NoClear | kQAOptional_CSG | kQAOptional_BoundToDevice |
                   (multisamples ? 0 : kQAOptional_Antialias);
    expect_equal(gestalt(kQAGestalt_OptionalFeatures), 0x7FFFFFFF & ~lacking);
    expect_equal(gestalt(kQAGestalt_OptionalFeatures2), 0x1FFE);
    long slow = multisamples ? 0 : kQAFast_Antialiasing;
    expect_equal(gestalt(kQAGestalt_FastFeatures), 0x3FFF & ~slow);
    expect_equal(context->version, kQAVersion_1_6);
}

TEST(the_setting_chooses_the_vendor_and_the_engine)
{
    const struct {
        const char *choice;
        long vendor, id;
    } choices[] = {{NULL, kQAVendor_ATI, 4},
                   {"rage_128", kQAVendor_ATI, 5},
                   {"radeon", kQAVendor_ATI, 6},
                   {"apple", kQAVendor_Apple, kQAEngine_AppleHW}};
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        expect(tp_set_option("rave_engine", choices[i].choice));
        expect_equal(gestalt(kQAGestalt_VendorID), choices[i].vendor);
        expect_equal(gestalt(kQAGestalt_EngineID), choices[i].id);
        expect(gestalt(kQAGestalt_Revision) > 0x5F);

        char name[64];
        memset(name, '#', sizeof name);
        expect_ok(QAEngineGestalt(engine, kQAGestalt_ASCIIName, name));
        long length = gestalt(kQAGestalt_ASCIINameLength);
        expect(strncmp(name, "Triptych", 8) == 0 && name[length] == 0 && name[length + 1] == '#');
    }
}

TEST(an_unknown_selector_is_not_supported)
{
    const int selectors[] = {kQAGestalt_NumSelectors, 999, 1002, -1};
    for (size_t i = 0; i < COUNT_OF(selectors); i++) {
        long answer = 7;
        expect_equal(QAEngineGestalt(engine, (TQAGestaltSelector)selectors[i], &answer),
                     kQANotSupported);
        expect_equal(answer, 7);
    }
}
