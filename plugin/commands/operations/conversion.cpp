#include "commands/conversion_arguments.hpp"
#include "commands/operations.hpp"
#include "document/idle_options.hpp"
#include "files/format_lists.hpp"

namespace bezkit::commands::detail {
namespace {

Result converted(Document document, const ConversionOptions& options) {
    Result result{convert(std::move(document), options)};
    result.document.notes.clear();
    Summary summary = summarise(result.document);
    summary.notes = bezkit::detail::idle_curve_options(options, summary);
    if (options.keep_analytic && !options.arcs) {
        summary.notes.push_back(bezkit::detail::no_effect(
            "keep-analytic", "on a result that holds only Bézier segments"));
    }
    result.rows.push_back(to_row(summary));
    result.notes.push_back(to_text(summary));
    result.notes.back().pop_back();
    return result;
}

Result run_convert(const Request& request) {
    return converted(request.selected(), conversion_options(request.arguments()));
}

Result run_reduce(const Request& request) {
    if (!request.has("max-degree") && !request.has("polynomial") && !request.has("arcs")) {
        throw InvalidArgument("give --max-degree, --polynomial or both, or else --arcs");
    }
    return run_convert(request);
}

std::vector<Parameter> reduction_parameters() {
    std::vector<Parameter> parameters = conversion_parameters();
    std::erase_if(parameters, [](const Parameter& own) { return own.name == "keep-analytic"; });
    return parameters;
}

}  // namespace

std::vector<Command> conversion_commands() {
    return {
        {.name = "convert",
         .summary = "Turn every edge into Bézier segments",
         .description =
             "Exact, unless limits are set or a curve has no exact form. The output keeps "
             "all that it can hold: solids, faces, names, colours and assemblies. The input is a " +
             formats::detail::input_format_names() + " file, and the output a " +
             formats::detail::output_format_names() + " file.",
         .parameters = conversion_parameters(),
         .example = "bezkit convert data/bracket.step cubics.step --max-degree 3 --polynomial",
         .draw_example = "bzconvert result c",
         .implementation = run_convert},
        {.name = "reduce",
         .summary = "Lower the degree, make polynomial or make arcs, within a tolerance",
         .description = "Segments are cut only as far as the tolerance needs, and keep their ends "
                        "and end tangents. Each path's deviation is a proven bound.",
         .parameters = reduction_parameters(),
         .positional = {"max-degree"},
         .example =
             "bezkit reduce --curve \"0,0 1,3 2,-1 3,2 4,0\" --max-degree 3 --tolerance 0.01",
         .draw_example = "bzreduce result c 2 -tolerance 0.01",
         .implementation = run_reduce},
    };
}

}  // namespace bezkit::commands::detail
