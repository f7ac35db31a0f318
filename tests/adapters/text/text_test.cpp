#include "text/escaping.hpp"
#include "text/numbers.hpp"

#include <boost/test/unit_test.hpp>

using namespace bezkit::formats::detail;

BOOST_AUTO_TEST_SUITE(text)

BOOST_AUTO_TEST_CASE(xml_gets_only_characters_that_it_allows) {
    BOOST_TEST(xml_escaped("<a & \"b\">\n歯車") == "&lt;a &amp; &quot;b&quot;&gt;&#10;歯車");
    BOOST_TEST(xml_escaped("a\x01z \xE9z \xE6\xAD") == "a\uFFFDz \uFFFDz \uFFFD\uFFFD");
}

BOOST_AUTO_TEST_CASE(text_is_cut_between_characters) {
    BOOST_TEST(whole_characters("歯車", 5) == "歯");
    BOOST_TEST(whole_characters("歯車", 6) == "歯車");
}

BOOST_AUTO_TEST_CASE(decimals_are_short_and_have_no_exponent) {
    BOOST_TEST(decimal(100, 3) == "100");
    BOOST_TEST(decimal(100, 0) == "100");
    BOOST_TEST(decimal(-1e-9, 6) == "0");
    BOOST_TEST(decimal(1.5e-7, 9) == "0.00000015");
}

BOOST_AUTO_TEST_SUITE_END()
