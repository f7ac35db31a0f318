#define BOOST_TEST_MODULE bezkit
#include <boost/test/unit_test.hpp>
