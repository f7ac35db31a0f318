#pragma once

#include <bezkit/commands.hpp>

namespace bezkit::draw {

/// The words of a Tcl command, sorted out: RESULT... OBJECT... VALUE... -option VALUE...
struct Call {
    std::vector<std::string> results;
    std::vector<std::string> objects;
    /// Whether the objects are all points, for a curve to pass through.
    bool of_points = false;
    /// In place of the objects of `bzconvert`, and in place of any command's result.
    std::optional<std::string> input_file;
    std::optional<std::string> output_file;
    /// What "-other" names, for a command with a second input.
    std::vector<std::string> others;
    commands::Arguments arguments;
    /// For edges that have no exact form, and for results that OCCT cannot hold.
    std::optional<double> tolerance;
    /// Whether a report of one row is to stay a list.
    bool as_list = false;
};

/// Throws InvalidArgument, with the usage, if the words do not fit the command.
Call parse_call(const commands::Command& command, std::span<const std::string> words);

}  // namespace bezkit::draw
