#pragma once

#include <array>
#include <iosfwd>

#include "model/model.hpp"
#include "occt/destination.hpp"

namespace bezkit::formats::detail {

/// The endings in the table of formats. They also tell an assembly's part files from its other
/// documents.
inline constexpr std::array<std::string_view, 2> step_endings{".step", ".stp"};
inline constexpr std::array<std::string_view, 2> step_input_endings{".stpz", ".p21"};

Match match_step(std::string_view bytes);

/// Every name that an assembly gives to its part files.
std::vector<std::string> step_part_files(std::string_view bytes);

Model read_step(Source source, const Reading& reading);

Notes write_step(const Model& model, std::ostream& out, const Progress& progress);

occt::detail::Destination step_destination(const Model& model);

}  // namespace bezkit::formats::detail
