#pragma once

#include <cfloat>

// BEZKIT_NO_LONG_DOUBLE lets the tests take the second branch on any machine.
#if LDBL_MANT_DIG >= 64 && LDBL_MAX_EXP >= 16384 && !defined(BEZKIT_NO_LONG_DOUBLE)

namespace bezkit::detail {
/// At least 64 bits of precision, and exponents to 16384.
using Extended = long double;
}  // namespace bezkit::detail

#else

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace bezkit::detail {
/// With MSVC and on Apple's processors, a long double is a double. This is x87's format in
/// software: slower, and with the same results.
using Extended = boost::multiprecision::cpp_bin_float_double_extended;
}  // namespace bezkit::detail

#endif
