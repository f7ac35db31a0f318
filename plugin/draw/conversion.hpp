#pragma once

#include "draw/call.hpp"

namespace bezkit::draw {

/// `bzconvert` where a file or a whole shape takes part, so that faces are kept. Gives the summary,
/// or nothing if the call is for curves in variables, as any other command's is.
std::optional<commands::Row> convert_whole(const Call& call);

/// Takes the options that are only for files out of a call that has none, and gives a note for
/// each.
std::vector<std::string> take_file_options(Call& call);

/// `bztransform` of one shape, which keeps its solids. False if the call is another, or if OCCT
/// cannot do it, which is then noted.
bool transform_whole(const Call& call, std::vector<std::string>& notes);

}  // namespace bezkit::draw
