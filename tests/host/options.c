/* Settings as a host reads and overrides them. */
#include "tests/support/harness.h"

TEST(an_override_holds_until_it_is_withdrawn)
{
    ck_assert_str_eq(option("scale"), "1");
    ck_assert(tp_set_option("SCALE", "3"));
    ck_assert_str_eq(option("scale"), "3");
    ck_assert(tp_set_option("scale", NULL));
    ck_assert_str_eq(option("scale"), "1");
}

TEST(a_bad_value_is_refused_with_what_is_allowed)
{
    ck_assert(!tp_set_option("scale", "9"));
    assert_logged("fit|1|2");
    ck_assert_str_eq(option("scale"), "1");
}

TEST(an_unknown_key_is_refused)
{
    ck_assert(!tp_set_option("scael", "2"));
    assert_logged("scael");
    ck_assert(!tp_get_option("scael", NULL, 0));
}

/* A usual spelling of NULL means that the value is refused. */
static const struct {
    const char *key, *given, *usual;
} spellings[] = {
    {"gamma", "2.20", "2.2"},
    {"gamma", "1,05", "1.05"},
    {"gamma", ".456", "0.46"},
    {"brightness", "2.", "2"},
    {"brightness", "4.01", NULL},
    {"brightness", "0", NULL},
    {"brightness", "-1", NULL},
    {"brightness", ".", NULL},
    {"brightness", "1e0", NULL},
    {"brightness", "99999999999999999999", NULL},
    {"screenshot_key", "F1", "f1"},
    {"screenshot_key", "no", "off"},
    {"screenshot_key", "0", "off"},
    {"mouse_key", "Shift + CTRL + PageUp", "ctrl+shift+pageup"},
    {"mouse_key", "super+alt+0", "alt+super+0"},
    {"overlay_key", "pad9", "pad9"},
    {"overlay_key", "1", NULL},
    {"overlay_key", "f25", NULL},
    {"overlay_key", "ctrl+", NULL},
    {"overlay_key", "a+ctrl", NULL},
    {"overlay_key", "ctrl+off", NULL},
};

TEST_EACH(decimals_and_keys_are_read_in_any_spelling, COUNT_OF(spellings))
{
    bool is_taken = tp_set_option(spellings[_i].key, spellings[_i].given);
    ck_assert(is_taken == (spellings[_i].usual != NULL));
    if (is_taken)
        assert_option(spellings[_i].key, spellings[_i].usual);
    else
        assert_logged(spellings[_i].key[0] == 'b' ? "a number from 0.1 to 4" : "a key such as");
}
