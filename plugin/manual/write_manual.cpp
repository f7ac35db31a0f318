// Writes the man page and the bash completion from the shell's syntax, as a step of the build.

#include <fmt/os.h>
#include <fmt/ranges.h>
#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <utility>

#include "cli/syntax.hpp"
#include "commands/conversion_arguments.hpp"
#include "commands/report.hpp"
#include "files/format_lists.hpp"
#include "text/ascii.hpp"

namespace {

using bezkit::cli::Syntax;
using bezkit::commands::Parameter;
using bezkit::commands::Type;

constexpr const char* man_page = R"(.\" -*- coding: UTF-8 -*-
.TH BEZKIT 1 "" "bezkit {version}" "User Commands"
.nh
.ad l
.SH NAME
bezkit \- exact Bézier curves from {inputs} files
.SH SYNOPSIS
.B bezkit
.I COMMAND INPUT
.RI [ options ]
.br
.B bezkit help
.RI [ COMMAND ]
.SH DESCRIPTION
INPUT is a {inputs} file, or \- for standard input.
Commands that make curves write a curve file to standard output, so that they can be piped, or with
.BI \-o " FILE"
the format of that file's ending.
.BI \-\-to " FORMAT"
chooses another format for standard output.
Commands that measure print a table, or JSON.
On a terminal, the table is rounded and fitted to its width.
Lists are separated by commas, and a length may have a unit, as in 0.1mm.
Messages go to standard error.
.SH INPUT OPTIONS
Every command that has an input takes these.
{input_options}{commands}.SH EXIT STATUS
.TP
.B 0
Done.
.TP
.B 1
A requirement or a comparison was not met, or a DRAW script failed.
.TP
.B 2
Wrong usage.
.TP
.B 3
The input is unreadable or damaged, or the output was not written.
.SH SEE ALSO
The manual, in share/doc/bezkit under the installation's prefix.
)";

constexpr const char* completion =
    R"(# Completion for bezkit. Where it offers nothing, bash offers file names.
_bezkit() {{
    local word=${{COMP_WORDS[COMP_CWORD]}} offers=
    if ((COMP_CWORD == 1)); then
        offers="{commands}help --help --version"
    elif [[ ${{COMP_WORDS[1]}} == help ]]; then
        ((COMP_CWORD == 2)) && offers="{commands}"
    elif [[ $word == -* ]]; then
        case ${{COMP_WORDS[1]}} in
{options}        esac
    else
        case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}}" in
{choices}        esac
    fi
    mapfile -t COMPREPLY < <(compgen -W "$offers" -- "$word")
}}
complete -o default -F _bezkit bezkit
)";

std::string roff(std::string text) {
    boost::replace_all(text, "\\", "\\e");
    boost::replace_all(text, "-", "\\-");
    return "\\&" + text;
}

std::string man_options(const std::vector<Parameter>& parameters) {
    std::string text;
    for (const Parameter& own : parameters) {
        text +=
            fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n",
                        roff(boost::replace_all_copy(bezkit::cli::option_names(own), ",", ", ")),
                        roff(own.placeholder), roff(bezkit::commands::detail::help_line(own)));
    }
    return text;
}

std::string man_section(Syntax syntax) {
    const std::vector<Parameter> shared = bezkit::cli::input_parameters();
    if (!syntax.files.empty()) {
        std::erase_if(syntax.parameters, [&](const Parameter& own) {
            return std::ranges::count(shared, own.name, &Parameter::name) > 0;
        });
    }
    return fmt::format(".SS {} {}\n{}.\n{}\n{}.PP\nExample:\n.B {}\n", syntax.name,
                       roff(syntax.files), roff(syntax.summary), roff(syntax.description),
                       man_options(syntax.parameters),
                       boost::replace_all_copy(roff(syntax.example), "\"", "\\(dq"));
}

void write_man_page(const char* file) {
    std::string commands;
    std::string topic;
    for (const Syntax& syntax : bezkit::cli::syntaxes()) {
        if (std::exchange(topic, syntax.topic) != syntax.topic)
            commands += fmt::format(".SH COMMANDS: {}\n", bezkit::formats::detail::to_upper(topic));
        commands += man_section(syntax);
    }
    fmt::output_file(file).print(
        "{}", fmt::format(man_page, fmt::arg("version", bezkit::commands::version()),
                          fmt::arg("inputs", bezkit::formats::detail::input_format_names()),
                          fmt::arg("input_options", man_options(bezkit::cli::input_parameters())),
                          fmt::arg("commands", commands)));
}

/// The words that an option takes, between spaces.
std::string words_of(const Parameter& own) {
    if (own.name == "view")
        return fmt::format("{}", fmt::join(bezkit::commands::detail::view_names, " "));
    if (own.placeholder == "FORMAT")
        return fmt::format("{}", fmt::join(bezkit::formats::detail::output_endings(), " "));
    if (own.type != Type::text || own.placeholder.find('|') == std::string::npos) return {};
    return boost::replace_all_copy(own.placeholder, "|", " ");
}

void write_completion(const char* file) {
    std::string commands;
    std::string options;
    std::string choices;
    for (const Syntax& syntax : bezkit::cli::syntaxes()) {
        commands += syntax.name + ' ';
        options += fmt::format("        {}) offers=\"--help", syntax.name);
        for (const Parameter& own : syntax.parameters) {
            options += " --" + own.name;
            const std::string words = words_of(own);
            if (words.empty()) continue;
            choices += fmt::format("        \"{} --{}\") offers=\"{}\" ;;\n", syntax.name, own.name,
                                   words);
        }
        options += "\" ;;\n";
    }
    fmt::output_file(file).print(
        "{}", fmt::format(completion, fmt::arg("commands", commands), fmt::arg("options", options),
                          fmt::arg("choices", choices)));
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 3) {
        fmt::print(stderr, "usage: bezkit_write_manual MAN_PAGE COMPLETION\n");
        return 2;
    }
    write_man_page(argv[1]);
    write_completion(argv[2]);
}
