#pragma once

#include <fmt/format.h>

#include "formats/step/step_file.hpp"
#include "source/findings.hpp"

namespace bezkit::formats::detail::step {

/// Parses the DATA sections in linear time. A malformed entity is only recorded, because whether it
/// matters depends on what uses it. A cut-off file and stray text are damage.
StepFile parse(std::string_view text, Findings& findings);

/// Adds entities that we wrote ourselves. One whose number is taken replaces its namesake.
void amend(StepFile& file, std::string_view entities);

/// The text of entities for `amend`.
class Amendments {
public:
    using Number = std::uint64_t;

    /// New entities get numbers that the file neither has nor misses.
    explicit Amendments(const StepFile& file) : last_(9'000'000'000'000'000'000U + file.size()) {}

    template <class... Arguments>
    Number add(fmt::format_string<Arguments...> records, Arguments&&... arguments) {
        replace(++last_, records, std::forward<Arguments>(arguments)...);
        return last_;
    }

    template <class... Arguments>
    void replace(Number number, fmt::format_string<Arguments...> records,
                 Arguments&&... arguments) {
        text_ += fmt::format("#{}={};", number,
                             fmt::format(records, std::forward<Arguments>(arguments)...));
    }

    const std::string& text() const { return text_; }

private:
    Number last_;
    std::string text_;
};

}  // namespace bezkit::formats::detail::step
