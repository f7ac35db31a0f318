#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include "cli/syntax.hpp"
#include "commands/report.hpp"
#include "files/format_lists.hpp"

namespace bezkit::cli {
namespace {

using commands::Parameter;
using commands::Type;
using commands::Value;

/// Shows a command's files in its usage line, and keeps that the only place that lists them.
class Help : public CLI::Formatter {
public:
    explicit Help(std::string usage) : usage_(std::move(usage)) { column_width(26); }

    std::string make_usage(const CLI::App* /*app*/, std::string /*name*/) const override {
        return "\nUsage: bezkit " + usage_ + '\n';
    }
    std::string make_positionals(const CLI::App* /*app*/) const override { return {}; }

private:
    std::string usage_;
};

void declare(CLI::App& program, const Syntax& syntax, std::vector<std::string>& files) {
    CLI::App& command = *program.add_subcommand(syntax.name, syntax.summary);
    command.group("Commands");
    command.formatter(std::make_shared<Help>(syntax.name + ' ' + syntax.files + " [options]"));
    command.footer(commands::detail::wrapped(syntax.description) + "\n\nExample:\n  " +
                   syntax.example);
    // A callback takes each word as it is; CLI11 would read "[a,b].step" in a vector as a list.
    command.allow_extras();
    command.callback([&command, &files] { files = command.remaining(); });
    for (const Parameter& parameter : syntax.parameters) {
        const std::string names = (parameter.name == "output" ? "-o,--" : "--") + parameter.name;
        const std::string help = commands::detail::help_line(parameter);
        if (parameter.type == Type::flag) {
            command.add_flag(names, help)->disable_flag_override();
        } else {
            command.add_option(names, help)
                ->option_text(parameter.placeholder)
                ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
        }
    }
}

Value value_of(const Parameter& parameter, const std::vector<std::string>& typed) {
    if (parameter.type == Type::flag) return true;
    if (parameter.name == "curve" || parameter.name == "weights") return typed;
    if (typed.size() > 1 && parameter.type != Type::numbers && parameter.type != Type::integers) {
        throw InvalidArgument(fmt::format("--{}: was given more than once", parameter.name));
    }
    return CLI::detail::join(typed, ",");
}

/// What CLI11 leaves over is files, and before any "--" also unknown options.
std::vector<std::string> without_options(std::vector<std::string> words,
                                         const std::string& command) {
    const auto mark = std::find(words.begin(), words.end(), "--");
    const auto option = std::find_if(words.begin(), mark, [](const std::string& word) {
        return word.size() > 1 && word.starts_with('-');
    });
    if (option != mark) {
        throw InvalidArgument(
            fmt::format("{} has no option {}; see 'bezkit {} --help'", command, *option, command));
    }
    if (mark != words.end()) words.erase(mark);
    return words;
}

}  // namespace

std::optional<Invocation> parse(int argc, const char* const* argv) {
    const std::string first = argc > 1 ? argv[1] : "";
    const std::string inputs = formats::detail::input_format_names();
    CLI::App program("Exact Bézier curves from " + inputs + " files", "bezkit");
    program.formatter(std::make_shared<Help>("COMMAND INPUT [options]"));
    program.footer("INPUT is a " + inputs +
                   " file, or - for standard input.\n"
                   "'bezkit COMMAND --help' gives a command's options and an example.");
    program.set_version_flag("--version", "bezkit " + std::string(commands::version()));
    program.require_subcommand(1);

    Invocation invocation{first, {}, {}};
    const std::vector<Syntax> all = syntaxes();
    const auto chosen =
        std::find_if(all.begin(), all.end(), [&](const Syntax& own) { return own.name == first; });
    if (chosen == all.end() && first != "-h" && first != "--help" && first != "--version") {
        throw InvalidArgument(
            (first.empty() ? "a command is needed" : "there is no command '" + first + "'") +
            "; see 'bezkit --help'");
    }
    for (const Syntax& syntax : all) {
        if (chosen == all.end() || &syntax == &*chosen) declare(program, syntax, invocation.files);
    }
    try {
        program.parse(argc, argv);
    } catch (const CLI::Success& request) {
        program.exit(request);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw InvalidArgument(fmt::format("{}; see 'bezkit {} --help'", error.what(), first));
    }
    invocation.files = without_options(invocation.files, first);
    for (const Parameter& parameter : chosen->parameters) {
        const CLI::Option& option =
            *program.get_subcommand(first)->get_option("--" + parameter.name);
        if (option.count() > 0)
            invocation.options[parameter.name] = value_of(parameter, option.results());
    }
    return invocation;
}

}  // namespace bezkit::cli
