#pragma once

#include <bezkit/commands.hpp>

namespace bezkit::cli {

/// A command as the shell has it: the table's declaration, with its files and the shell's options.
struct Syntax {
    std::string name;
    std::string summary;
    std::string description;
    std::string example;
    /// The words that are not options, as help shows them: "INPUT [OTHER]".
    std::string files;
    std::vector<commands::Parameter> parameters;
    /// Its heading in the list of commands.
    std::string topic;
};

/// "--tolerance", or with a short name "-o,--output".
std::string option_names(const commands::Parameter& parameter);

/// Every command of the table, and `draw`.
std::vector<Syntax> syntaxes();

/// What was typed.
struct Invocation {
    std::string command;
    /// For `draw`, the script and its arguments.
    std::vector<std::string> files;
    /// As text. An option that came several times has a list of texts. A format after --to is
    /// under "to-format", since two commands have a "to" of their own.
    commands::Arguments options;
};

/// Parses the command line. Gives nothing if it has printed help or the version instead, and throws
/// InvalidArgument for wrong usage.
std::optional<Invocation> parse(int argc, const char* const* argv);

/// The options for reading the input, which every command that has one takes.
std::vector<commands::Parameter> input_parameters();

commands::Parameter digits_parameter();

/// The options of `convert` for many files.
std::vector<commands::Parameter> job_parameters();

}  // namespace bezkit::cli
