#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <algorithm>
#include <cstdio>
#include <sstream>

#include "cli/folding.hpp"
#include "cli/piped_output.hpp"
#include "cli/syntax.hpp"
#include "cli/terminal.hpp"
#include "commands/report.hpp"
#include "files/format_lists.hpp"
#include "system/terminal.hpp"
#include "text/ascii.hpp"
#include "text/suggestion.hpp"

namespace bezkit::cli {
namespace {

using commands::Parameter;
using commands::Type;
using commands::Value;

constexpr std::size_t help_column = 26;

/// Shows a command's files in its usage line, and keeps that the only place that lists them.
class Help : public CLI::Formatter {
public:
    explicit Help(std::string usage) : usage_(std::move(usage)) { column_width(help_column); }

    std::string make_usage(const CLI::App* /*app*/, std::string /*name*/) const override {
        return "\nUsage: bezkit " + usage_ + '\n';
    }
    std::string make_positionals(const CLI::App* /*app*/) const override { return {}; }

private:
    std::string usage_;
};

void declare(CLI::App& program, const Syntax& syntax, std::vector<std::string>& files) {
    CLI::App& command = *program.add_subcommand(syntax.name, syntax.summary);
    command.group(syntax.topic);
    command.formatter(std::make_shared<Help>(syntax.name + ' ' + syntax.files +
                                             (syntax.name == "draw" ? "" : " [options]")));
    const std::size_t width = system::detail::terminal_width(stdout).value_or(96);
    command.footer(commands::detail::wrapped(syntax.description, std::min<std::size_t>(width, 96)) +
                   "\n\nExample:\n  " + syntax.example);
    // A callback takes each word as it is; CLI11 would read "[a,b].step" in a vector as a list.
    command.allow_extras();
    command.callback([&command, &files] { files = command.remaining(); });
    for (const Parameter& parameter : syntax.parameters) {
        const std::string names = option_names(parameter);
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

/// Moves a format out of what followed --to. The rest is for the command's own "to", if it has one.
void take_format(const Parameter& to, std::vector<std::string>& typed, Invocation& invocation) {
    const auto is_for_command = [&](const std::string& word) {
        return to.placeholder != "FORMAT" && !is_like_format(word);
    };
    const auto formats = std::stable_partition(typed.begin(), typed.end(), is_for_command);
    if (typed.end() - formats > 1) throw InvalidArgument("--to: was given more than once");
    if (formats != typed.end()) invocation.options["to-format"] = *formats;
    typed.erase(formats, typed.end());
}

bool is_option(const std::string& word) {
    return word.size() > 1 && word.starts_with('-');
}

/// The end of a message: a word that is near, or else where all are listed.
std::string advice(std::string_view typed, const std::vector<std::string>& known,
                   const std::string& help) {
    const std::string near = formats::detail::suggestion(typed, {known.begin(), known.end()});
    return near.empty() ? "; see '" + help + "'" : near;
}

[[noreturn]] void refuse_option(const Syntax& syntax, const std::string& word) {
    std::vector<std::string> known{"--help"};
    known.reserve(syntax.parameters.size() + 1);
    for (const Parameter& parameter : syntax.parameters) known.push_back("--" + parameter.name);
    // Whoever asks a command for a tolerance that it does not have means another.
    if (word.starts_with("--tol")) std::erase(known, "--read-tolerance");
    throw InvalidArgument(fmt::format(
        "{} has no option {}{}", syntax.name, word,
        advice(word.substr(0, word.find('=')), known, "bezkit " + syntax.name + " --help")));
}

[[noreturn]] void refuse_command(const std::vector<Syntax>& all, const std::string& word) {
    if (word.empty()) throw InvalidArgument("a command is needed; see 'bezkit --help'");
    std::vector<std::string> known{"help", "--version"};
    known.reserve(all.size() + known.size());
    for (const Syntax& syntax : all) known.push_back(syntax.name);
    throw InvalidArgument(
        fmt::format("there is no command '{}'{}", word, advice(word, known, "bezkit --help")));
}

/// What CLI11 leaves over is files, and before any "--" also unknown options.
std::vector<std::string> without_options(std::vector<std::string> words, const Syntax& syntax) {
    const auto mark = std::find(words.begin(), words.end(), "--");
    const auto option = std::find_if(words.begin(), mark, is_option);
    if (option != mark) refuse_option(syntax, *option);
    if (mark != words.end()) words.erase(mark);
    return words;
}

/// All that follows a script is its own, options too, so CLI11 must not see it.
Invocation draw_invocation(const Syntax& syntax, std::vector<std::string> words) {
    Invocation invocation{syntax.name, {}, {}};
    const std::string first = words.empty() ? "" : words.front();
    std::ptrdiff_t used = first == "--" ? 1 : 0;
    if (first == "-c" || first == "--command") {
        if (words.size() < 2) throw InvalidArgument(first + ": needs a script");
        invocation.options["command"] = words[1];
        used = 2;
    } else if (first.starts_with("--command=")) {
        invocation.options["command"] = first.substr(first.find('=') + 1);
        used = 1;
    } else if (used == 0 && is_option(first)) {
        refuse_option(syntax, first);
    }
    invocation.files.assign(words.begin() + used, words.end());
    return invocation;
}

/// On a terminal, each option's text is folded in its column. An example stays whole, to be copied.
void print_help(const std::string& help) {
    const std::optional<std::size_t> width = system::detail::terminal_width(stdout);
    if (!width) return print_result(help);
    std::string text;
    for (std::string_view rest = help; !rest.empty();) {
        const std::string_view line = formats::detail::take_line(rest);
        const std::size_t gap = line.find("  ", line.find_first_not_of(' '));
        const std::size_t start = line.find_first_not_of(' ', gap == std::string::npos ? 0 : gap);
        if (line.starts_with("  bezkit ") || start == std::string::npos) {
            text.append(line) += '\n';
        } else {
            text += hanging(line.substr(0, start), line.substr(start), *width);
        }
    }
    print_result(text);
}

bool asks_for_help(const std::string& word) {
    return word == "-h" || word == "--help";
}

}  // namespace

std::optional<Invocation> parse(int argc, const char* const* argv) {
    std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
    if (!words.empty() && words.front() == "help") {
        const bool has_topic = words.size() > 1 && words[1] != "help" && !asks_for_help(words[1]);
        words = has_topic ? std::vector<std::string>{words[1], "--help"}
                          : std::vector<std::string>{"--help"};
    }
    const std::string first = words.empty() ? "" : words.front();
    const std::vector<Syntax> all = syntaxes();
    const auto chosen = std::ranges::find(all, first, &Syntax::name);
    if (chosen == all.end() && !asks_for_help(first) && first != "--version")
        refuse_command(all, first);
    if (first == "draw" && (words.size() == 1 || !asks_for_help(words[1])))
        return draw_invocation(*chosen, {words.begin() + 1, words.end()});

    const std::string inputs = formats::detail::input_format_names();
    CLI::App program("Exact Bézier curves from " + inputs + " files", "bezkit");
    program.formatter(std::make_shared<Help>("COMMAND INPUT [options]"));
    program.footer("INPUT is a " + inputs +
                   " file, or - for standard input.\n"
                   "'bezkit help COMMAND' gives a command's options and an example.");
    program.set_version_flag("--version", "bezkit " + std::string(commands::version()));
    program.require_subcommand(1);
    Invocation invocation{first, {}, {}};
    for (const Syntax& syntax : all) {
        if (chosen == all.end() || &syntax == &*chosen) declare(program, syntax, invocation.files);
    }
    try {
        program.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::Success& request) {
        std::ostringstream help;
        program.exit(request, help);
        print_help(help.str());
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw InvalidArgument(fmt::format("{}; see 'bezkit {} --help'", error.what(), first));
    }
    invocation.files = without_options(invocation.files, *chosen);
    for (const Parameter& parameter : chosen->parameters) {
        std::vector<std::string> typed =
            program.get_subcommand(first)->get_option("--" + parameter.name)->results();
        if (parameter.name == "to") take_format(parameter, typed, invocation);
        if (!typed.empty()) invocation.options[parameter.name] = value_of(parameter, typed);
    }
    return invocation;
}

}  // namespace bezkit::cli
