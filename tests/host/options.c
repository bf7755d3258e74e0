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
