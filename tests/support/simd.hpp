#pragma once

#include <hwy/targets.h>
#include <boost/test/unit_test.hpp>

namespace bezkit::test {

/// Runs `check` with each SIMD target that this processor has as the only one.
template <class Check>
void on_every_simd_target(const Check& check) {
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        BOOST_TEST_CONTEXT(hwy::TargetName(target)) check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

}  // namespace bezkit::test
