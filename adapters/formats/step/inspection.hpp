#pragma once

#include "formats/step/structure.hpp"

// What can be known of a file without OCCT.

namespace bezkit::formats::detail::step {

/// Reports malformed entities, references to missing ones, cycles and what passes a limit: as
/// damage in a shape, and as a flaw elsewhere. Returns the entities that OCCT must not be given.
std::vector<bool> inspect(const StepFile& file, const Structure& structure, Findings& findings);

/// A note on each shape or curve that a representation lists, and that is not `settled`: read, or
/// reported already.
std::vector<std::string> list_unreached(const StepFile& file, const Structure& structure,
                                        const std::function<bool(Index)>& settled,
                                        const std::function<bool(Index)>& has_known_type);

/// What the file holds besides shapes, names, colours and layers.
std::vector<std::string> list_not_carried(const StepFile& file);

}  // namespace bezkit::formats::detail::step
