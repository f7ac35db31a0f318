#include "files/request_notes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "document/idle_options.hpp"
#include "files/format_lists.hpp"
#include "files/output_ending.hpp"
#include "files/selection.hpp"
#include "occt/bezier_form.hpp"

namespace bezkit::formats::detail {
namespace {

using bezkit::detail::is_chosen_length;
using bezkit::detail::no_effect;

class IdleOptions {
public:
    IdleOptions(const InputFacts& input, const Format& format, const ConvertOptions& options)
        : input_(input),
          options_(options),
          limits_(options.curves.limits),
          is_model_(std::holds_alternative<ModelFormat>(*format.write)),
          is_drawing_(std::holds_alternative<DrawingFormat>(*format.write)),
          is_svg_(format.name == "SVG"),
          on_output_(fmt::format("on {}{} output", format.name,
                                 is_model_ || is_drawing_ ? "" : " file")) {}

    Notes all(const Summary& summary) && {
        check_drawing();
        check_keep_analytic();
        check_curves_only();
        check_limits(summary);
        check_unit();
        return std::move(notes_);
    }

private:
    void add(std::string_view option, std::string_view reason) {
        notes_.push_back(no_effect(option, reason));
    }

    void check_drawing() {
        if (is_drawing_) return;
        const std::string reason = on_output_ + "; it is for " + drawing_format_names();
        notes_ = idle_drawing_options(options_.drawing, reason);
        if (options_.drawing.only_arcs && !options_.curves.arcs) add("arcs", reason);
        if (is_chosen_length(options_.drawing.gap, options_.read.unit)) add("gap", reason);
    }

    void check_keep_analytic() {
        if (options_.curves.arcs) return;
        if (!options_.curves.keep_analytic && !options_.drawing.arcs) return;
        if (is_svg_ || (!is_model_ && !is_drawing_)) {
            add("keep-analytic", on_output_ + ", which holds only Bézier segments");
        } else if (is_drawing_ && (limits_.polynomial || limits_.max_degree == 1)) {
            add("keep-analytic",
                on_output_ + " once --polynomial or --max-degree 1 has left no arcs");
        } else if (is_model_ && !input_.is_model) {
            add("keep-analytic", "on curves that are already Bézier segments");
        }
    }

    void check_curves_only() {
        if (!options_.curves_only) return;
        if (!is_model_) {
            add("curves-only", on_output_ + ", which holds no faces");
        } else if (const std::string_view other = picking_option(options_); !other.empty()) {
            add("curves-only", fmt::format("beside {}, which gives a wireframe too", other));
        } else if (!input_.is_model) {
            add("curves-only", "on an input that gives only curves");
        }
    }

    void check_limits(const Summary& summary) {
        const int held = is_svg_ ? 3 : occt::detail::highest_degree;
        if ((is_model_ || is_drawing_) && limits_.max_degree > held) {
            add("max-degree", fmt::format("{}, whose degree is at most {}", on_output_, held));
        }
        if (is_svg_ && limits_.polynomial && limits_.keep_tangents) {
            add("polynomial", on_output_ + ", which is always polynomial");
        }
        ConversionOptions curves = options_.curves;
        // The tolerance also decides what a drawing takes as flat, and as the same point.
        if (is_drawing_) curves.tolerance = default_tolerance;
        if (is_model_ && input_.highest_degree > held && !limits_.max_degree)
            curves.limits.max_degree = held;
        for (std::string& note : bezkit::detail::idle_curve_options(curves, summary))
            notes_.push_back(std::move(note));
    }

    void check_unit() {
        if (options_.read.unit == Unit::millimetre || !input_.is_model) return;
        if (is_model_ || is_svg_) {
            add("unit",
                on_output_ + " of a model; it is the unit of the options and of this summary");
        }
    }

    const InputFacts& input_;
    const ConvertOptions& options_;
    const Limits& limits_;
    bool is_model_;
    bool is_drawing_;
    bool is_svg_;
    std::string on_output_;
    Notes notes_;
};

}  // namespace

Notes idle_drawing_options(const DrawingOptions& options, std::string_view reason) {
    Notes notes;
    if (options.view) notes.push_back(no_effect("view", reason));
    if (options.holes_first) notes.push_back(no_effect("holes-first", reason));
    if (!options.stroke.empty()) notes.push_back(no_effect("stroke", reason));
    if (options.stroke_width) notes.push_back(no_effect("stroke-width", reason));
    return notes;
}

std::string_view picking_option(const ConvertOptions& options) {
    if (options.section) return "--section";
    if (picks_face(options)) return "--face";
    return options.paths.empty() ? "" : "--path";
}

Notes lost_faces(const InputFacts& input, const std::filesystem::path& output,
                 const ConvertOptions& options) {
    if (!input.has_faces || !std::holds_alternative<ModelFormat>(output_format(output))) return {};
    std::vector<std::string_view> causes;
    if (options.read.as_written && !input.is_model) causes.emplace_back("--as-written");
    const bool is_converted_file = input.is_model || !causes.empty();
    if (options.curves_only) causes.emplace_back("--curves-only");
    if (input.cut_into_arcs) causes.emplace_back("--arcs");
    if (picks_face(options)) causes.emplace_back("--face");
    if (options.section) causes.emplace_back("--section");
    if (!options.paths.empty()) causes.emplace_back("--path");
    if (input.is_model && causes.empty()) return {};
    return {fmt::format(
        "the model's faces are not in the output, which is a wireframe; {}",
        is_converted_file
            ? fmt::format("convert without {} keeps them", fmt::join(causes, " and "))
            : "convert of the whole model keeps them, also with --max-degree or --polynomial")};
}

Notes idle_options(const InputFacts& input, const std::filesystem::path& output,
                   const ConvertOptions& options, const Summary& summary) {
    return IdleOptions(input, *format_for_output(output), options).all(summary);
}

}  // namespace bezkit::formats::detail
