#include "formats/step/parser.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <charconv>

#include "formats/step/scanner.hpp"
#include "source/limits.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::step {
namespace {

bool are_equal(Value a, Value b) {
    if (a.kind() != b.kind() || a.text() != b.text()) return false;
    Value::Iterator other = b.begin();
    for (const Value member : a) {
        if (other == b.end() || !are_equal(member, *other)) return false;
        ++other;
    }
    return other == b.end();
}

Kind kind_of_word(std::string_view word) {
    if (is_number(word)) {
        return std::all_of(word.begin() + 1, word.end(), is_digit) && word[0] != '.' ? Kind::integer
                                                                                     : Kind::real;
    }
    if (word.size() > 2 && word.front() == '.' && word.back() == '.') return Kind::enumeration;
    if (word.size() > 1 && word.front() == '"' && word.back() == '"') return Kind::binary;
    throw SyntaxError(excerpt(word) + " is not a finite number or any other value");
}

/// Turns the text of entities into nodes.
class EntityParser {
public:
    EntityParser(StepFile& file, Scanner& scanner) : file_(file), scanner_(scanner) {}

    /// What follows "#12=", to the semicolon.
    void records() {
        const Index entity = open(Kind::list, 0);
        if (scanner_.take('(')) {
            do {
                record();
            } while (!scanner_.take(')'));
        } else {
            record();
        }
        scanner_.expect(';');
        close(entity);
    }

    /// Of an entity that turned out malformed, keeps the first keyword.
    void abandon(Index entity) {
        file_.nodes.resize(std::min<std::size_t>(file_.nodes.size(), entity + 2));
        for (Index list = entity; list < file_.nodes.size(); ++list) close(list);
    }

private:
    Index open(Kind kind, std::size_t text) {
        file_.nodes.push_back({kind, static_cast<std::uint32_t>(text), missing});
        return static_cast<Index>(file_.nodes.size() - 1);
    }

    void close(Index list) { file_.nodes[list].link = static_cast<Index>(file_.nodes.size()); }

    /// Stores what `append` adds to the texts, and says where.
    template <class Append>
    std::size_t store(const Append& append) {
        const std::size_t start = file_.texts.size();
        append(file_.texts);
        file_.texts += '\0';
        return start;
    }

    std::size_t word() {
        return store([&](std::string& out) { scanner_.word(out); });
    }

    void record() { list(word(), 0); }

    void list(std::size_t keyword, int depth) {
        if (depth > limits::nesting) {
            throw SyntaxError(
                fmt::format("its brackets nest deeper than the limit of {}", limits::nesting));
        }
        const Index node = open(Kind::list, keyword);
        scanner_.expect('(');
        while (!scanner_.take(')')) {
            value(depth + 1);
            if (!scanner_.take(',') && scanner_.peek() != ')') scanner_.fail("',' or ')'");
        }
        close(node);
    }

    void value(int depth) {
        const char first = scanner_.peek();
        if (first == '(') return list(0, depth);
        if (scanner_.take('#')) {
            const std::uint64_t number = scanner_.entity_number();
            open(Kind::reference,
                 store([&](std::string& out) { out += fmt::format(FMT_COMPILE("#{}"), number); }));
        } else if (first == '\'') {
            open(Kind::text, store([&](std::string& out) { scanner_.quoted(out); }));
        } else if (scanner_.take('*')) {
            open(Kind::derived, 0);
        } else if (scanner_.take('$') || first == ',') {
            open(Kind::unset, 0);
        } else {
            word_value(depth);
        }
    }

    void word_value(int depth) {
        const std::size_t start = word();
        if (scanner_.peek() == '(') return list(start, depth);
        const std::span<char> text(file_.texts.data() + start, file_.texts.size() - start - 1);
        const Kind kind = kind_of_word({text.data(), text.size()});
        if (kind == Kind::real) std::replace(text.begin(), text.end(), 'D', 'E');
        open(kind, start);
    }

    StepFile& file_;
    Scanner& scanner_;
};

void resolve_references(StepFile& file, std::size_t first_node) {
    for (StepFile::Node& node : std::span(file.nodes).subspan(first_node)) {
        if (node.kind != Kind::reference) continue;
        const std::string_view digits = file.texts.data() + node.text + 1;
        std::uint64_t number = 0;
        std::from_chars(digits.data(), digits.data() + digits.size(), number);
        const auto found = file.by_number.find(number);
        if (found != file.by_number.end()) node.link = found->second;
    }
}

/// Adds the entity unless its number is taken, and gives the index of that number either way.
Index add(StepFile& file, const StepFile::Entity& entity) {
    const auto [place, is_new] = file.by_number.try_emplace(entity.number, file.size());
    if (!is_new) return place->second;
    file.entities.push_back(entity);
    for (const Value record : file[place->second]) {
        auto members = file.by_type.find(record.text());
        if (members == file.by_type.end()) members = file.by_type.try_emplace(record.c_str()).first;
        members->second.push_back(place->second);
    }
    return place->second;
}

/// Goes through the sections of a file.
class FileParser {
public:
    FileParser(std::string_view text, Findings& findings) : scanner_(text), findings_(findings) {
        file_.texts.reserve(text.size());
        file_.by_number.reserve(text.size() / 64);
    }

    StepFile run() {
        // Nothing in the header bears on the curves, so its flaws do not either.
        scanner_.skip_header();
        bool has_end = false;
        while (!has_end && enter_data() && data_section()) {
            scanner_.take(';');
            has_end = scanner_.take("END-ISO-10303-21") || scanner_.take("ENDSTEP");
        }
        if (!has_end) report_missing_end();
        if (has_end && scanner_.skip_past("ISO-10303-21;")) {
            findings_.damage(
                fmt::format("line {}: a second STEP file follows the first", scanner_.line()));
        }
        resolve_references(file_, 0);
        return std::move(file_);
    }

private:
    bool enter_data() {
        while (scanner_.skip_past("DATA")) {
            // The word may also stand in a malformed header. A section may have a name.
            const bool ends =
                scanner_.take(';') ||
                (scanner_.take('(') && scanner_.peek() == '\'' && scanner_.skip_past(";"));
            if (ends && (scanner_.peek() == '#' || scanner_.is_at("ENDSEC"))) return true;
        }
        return false;
    }

    /// False if the text ends before the section does.
    bool data_section() {
        while (scanner_.peek() != 0) {
            if (scanner_.take(';')) continue;
            if (scanner_.take("ENDSEC")) return true;
            const std::size_t start = scanner_.position();
            const std::uint32_t line = scanner_.line();
            try {
                statement(line);
            } catch (const SyntaxError& error) {
                if (scanner_.is_in_last_statement()) return false;
                findings_.damage(fmt::format("line {}: {}", line, error.what()));
                scanner_.resume_after(start);
            }
        }
        return false;
    }

    /// The standard's first edition lets an entity enclose those that only it uses. Their numbers
    /// are unique in the file all the same.
    void scope(int depth) {
        if (depth > limits::nesting) scanner_.fail("the end of a scope");
        while (!scanner_.take("ENDSCOPE")) statement(scanner_.line(), depth + 1);
        if (scanner_.take('/')) scanner_.skip_past("/");
    }

    void statement(std::uint32_t line, int depth = 0) {
        if (!scanner_.take('#')) scanner_.fail("an entity such as #12=LINE(...);");
        const std::uint64_t number = scanner_.entity_number();
        const std::size_t start = scanner_.position();
        scanner_.expect('=');
        if (scanner_.take("&SCOPE")) scope(depth);
        const StepFile::Entity entity{number, static_cast<Index>(file_.nodes.size()), line};
        EntityParser parser(file_, scanner_);
        try {
            parser.records();
            check_namesake(add(file_, entity), entity);
        } catch (const SyntaxError& error) {
            parser.abandon(entity.node);
            const Index index = add(file_, entity);
            if (scanner_.is_in_last_statement()) cut_entity_ = index;
            file_.malformed.push_back({index, fmt::format("is malformed: {}", error.what())});
            scanner_.resume_after(start);
        }
    }

    void check_namesake(Index index, const StepFile::Entity& entity) {
        if (file_.entities[index].node == entity.node) return;
        if (are_equal(file_[index], {file_, entity.node})) {
            findings_.flaw(
                fmt::format("{} is repeated on line {}", file_.describe(index), entity.line));
        } else {
            file_.malformed.push_back(
                {index, fmt::format("is defined again, differently, on line {}", entity.line)});
        }
    }

    void report_missing_end() {
        const std::string place =
            cut_entity_              ? "in #" + std::to_string(file_.entities[*cut_entity_].number)
            : file_.entities.empty() ? "before any entity"
                                     : "after #" + std::to_string(file_.entities.back().number);
        findings_.damage(fmt::format("it is cut off at line {}, {}: END-ISO-10303-21 is missing",
                                     scanner_.line(), place));
    }

    Scanner scanner_;
    Findings& findings_;
    StepFile file_;
    std::optional<Index> cut_entity_;
};

}  // namespace

StepFile parse(std::string_view text, Findings& findings) {
    return FileParser(text, findings).run();
}

void amend(StepFile& file, std::string_view entities) {
    const std::size_t first_node = file.nodes.size();
    for (Scanner scanner(entities); scanner.take('#');) {
        const StepFile::Entity entity{scanner.entity_number(),
                                      static_cast<Index>(file.nodes.size()), 0};
        scanner.expect('=');
        EntityParser(file, scanner).records();
        file.entities[add(file, entity)].node = entity.node;
    }
    resolve_references(file, first_node);
}

}  // namespace bezkit::formats::detail::step
