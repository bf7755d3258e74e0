/* triptych.ini, however it was saved, and the environment above it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/harness.h"
#include "tests/support/inputs.h"

static void restore_environment(void)
{
    unsetenv("TRIPTYCH_SCALE");
}

FIXTURE(NULL, restore_environment)

static void assert_sample_was_read(void)
{
    assert_option("scale", "3");
    assert_option("texture_pack", "caf\xC3\xA9");
    assert_nothing_logged();
}

#define PACK "texture_pack = caf\xC3\xA9"

static const char *const spellings[] = {
    "scale=3\ntexture_pack=caf\xC3\xA9",
    ("\xEF\xBB\xBFscale = 3\r\n" PACK "\r\n"),
    ("scale = 3\r" PACK "\r\x1A"),
    "  SCALE\t=  \"3\"  ; sharp\n\n# a note\nTexture_Pack = 'caf\xC3\xA9' # mine\n",
    "scale = 2\nscale = 3\ntexture_pack\xC2\xA0= caf\xC3\xA9\n",
    ("scale = 2\n[other.exe]\nscale = 4\n[ HOST ]\nscale = 3\n" PACK "\n[third]\nscale = 5"),
};

TEST_EACH(every_spelling_reads_the_same, COUNT_OF(spellings))
{
    use_settings_text(spellings[_i]);
    assert_sample_was_read();
}

TEST(a_legacy_code_page_is_read_as_latin_1_with_a_warning_where_it_matters)
{
    use_settings_text("; \xFC\nscale = 3 ; \xFC\ntexture_pack = caf\xE9\n");
    assert_logged("triptych.ini:3: the value is read as Latin-1");
    assert_sample_was_read();
}

/* Both byte orders, with and without the mark. */
TEST_EACH(utf16_reads_the_same, 4)
{
    const char latin1[] = "scale = 3\r\ntexture_pack = caf\xE9\r\n";
    bool big_endian = _i % 2;
    char wide[2 * sizeof latin1] = {0};
    wide[big_endian] = '\xFF';
    wide[!big_endian] = '\xFE';
    for (size_t i = 0; latin1[i]; i++)
        wide[2 * (i + 1) + big_endian] = latin1[i];
    size_t skipped = _i < 2 ? 0 : 2;
    use_settings_bytes(wide + skipped, sizeof wide - skipped);
    assert_sample_was_read();
}

TEST(a_bad_value_gets_its_place_and_what_is_allowed)
{
    use_settings_text("scale = 2\n\nmsaa = lots\n");
    assert_logged("triptych.ini:3: msaa cannot be \"lots\"; it takes a whole number from 0 to 16");
    assert_option("msaa", "0");
    assert_option("scale", "2");
}

TEST(an_unknown_key_gets_its_place_and_the_keys)
{
    use_settings_text("scael = 2\n");
    assert_logged("triptych.ini:1: there is no setting \"scael\"; the keys are scale, msaa");
}

TEST(a_line_that_is_no_setting_is_reported)
{
    use_settings_text("scale 2\nmsaa = 4\n");
    assert_logged("triptych.ini:1: expected");
    assert_option("msaa", "4");
}

TEST(the_environment_beats_the_file_and_the_host_beats_both)
{
    setenv("TRIPTYCH_SCALE", "4", 1);
    use_settings_text("scale = 2\noverlay = yes\n");
    assert_option("scale", "4");
    assert_option("overlay", "on");
    tp_set_option("scale", "fit");
    assert_option("scale", "fit");
}

static void read_and_withdraw(const uint8_t *data, size_t size)
{
    LLVMFuzzerTestOneInput(data, size);
    assert_option("scale", "1");
}

TEST(kept_and_random_inputs_leave_the_settings_usable)
{
    for_each_file(CORPUS "/*", read_and_withdraw);
    for_each_random_input(50, 200, read_and_withdraw);
}

TEST(every_key_of_the_sample_file_holds_its_default)
{
    unsetenv("TRIPTYCH_SHADER_CACHE");
    use_settings_text("");
    FILE *sample = fopen(SAMPLE_SETTINGS, "r");
    ck_assert_ptr_nonnull(sample);
    size_t count = 0;
    for (char line[256]; fgets(line, sizeof line, sample);) {
        char key[64];
        char value[64] = "";
        if (line[0] == ';' && line[1] != ' ' && sscanf(line, ";%63s = %63s", key, value) > 0) {
            assert_option(key, value);
            count++;
        }
    }
    fclose(sample);
    ck_assert(tp_option_key(count - 1) && !tp_option_key(count));
}
