#pragma once

#include <bezkit/commands.hpp>

#include <optional>
#include <string>
#include <vector>

#include "files/selection.hpp"

namespace bezkit::commands::detail {

/// What a host adds to a command that makes paths, where the command lacks it: "arcs", "tolerance"
/// and the parameters of a drawing.
std::vector<Parameter> output_parameters(const Command& command);

/// Runs a command for the output that those parameters describe. The command knows nothing of them.
class Output {
public:
    /// Takes their arguments out of `given`. `file` is empty if the paths go elsewhere. `tolerance`
    /// is the host's, for what a format cannot hold exactly.
    Output(const Command& command, Arguments& given, std::optional<std::string> file, Unit unit,
           double tolerance);

    bool makes_arcs() const { return options_.curves.arcs; }

    /// For the output, all steps together.
    double tolerance() const { return options_.curves.tolerance; }

    /// How much of the tolerance is left for edges that a reader approximates.
    double reading_tolerance() const { return reading_tolerance_; }

    /// Without a file, the result has its arcs. With one, `write` makes them.
    Result run(const Document& input, const Document* other) const;

    /// Writes the result's paths to the file, and adds the deviation of their arcs to its notes.
    /// `picked` is set if the input was only a part of a file.
    Summary write(Result& result,
                  const std::optional<formats::detail::DrawingHints>& picked = {}) const;

    /// A note for each of the arguments that has no effect.
    const std::vector<std::string>& idle_notes() const { return idle_notes_; }

private:
    void share_tolerance(Unit unit);

    Command command_;
    Arguments arguments_;
    std::optional<std::string> file_;
    formats::ConvertOptions options_;
    /// Whether making arcs is all that the command does.
    bool is_arc_command_ = false;
    double reading_tolerance_ = HUGE_VAL;
    std::vector<std::string> idle_notes_;
};

}  // namespace bezkit::commands::detail
