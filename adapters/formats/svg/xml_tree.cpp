#include "formats/svg/xml_tree.hpp"

#include <expat.h>
#include <fmt/format.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <new>
#include <set>
#include <utility>

#include "formats/svg/namespaces.hpp"
#include "source/limits.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::svg {
namespace {

class TreeBuilder {
public:
    TreeBuilder(std::string_view text, Findings& findings)
        : text_(text),
          findings_(findings),
          room_(std::max(limits::bytes_at_any_ratio, most_growth * text.size())) {
        if (!parser_) throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), guarded<&TreeBuilder::open>,
                              guarded<&TreeBuilder::close>);
        XML_SetCharacterDataHandler(parser_.get(), guarded<&TreeBuilder::add_text>);
        XML_SetEntityDeclHandler(parser_.get(), guarded<&TreeBuilder::declare_entity>);
        XML_SetAttlistDeclHandler(parser_.get(), guarded<&TreeBuilder::declare_attribute>);
        XML_SetSkippedEntityHandler(parser_.get(), guarded<&TreeBuilder::skip_entity>);
        XML_SetProcessingInstructionHandler(parser_.get(), guarded<&TreeBuilder::instruct>);
        XML_SetExternalEntityRefHandler(parser_.get(), refuse_external_entity);
    }

    Tree build() && {
        const bool is_sound = parse();
        if (failure_) std::rethrow_exception(failure_);
        if (tree_.empty()) throw Unreadable(syntax_fault());
        if (!is_sound) findings_.damage(syntax_fault());
        return std::move(tree_);
    }

private:
    /// By which entities and the DOCTYPE's default attributes may lengthen a large file.
    static constexpr std::size_t most_growth = 10;
    static constexpr int most_declared_attributes = 256;

    /// No exception may pass through expat, which is C.
    template <auto Handler, class... Arguments>
    static void guarded(void* data, Arguments... arguments) {
        TreeBuilder& self = *static_cast<TreeBuilder*>(data);
        try {
            if (!self.failure_) (self.*Handler)(arguments...);
        } catch (...) {
            self.failure_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    static int refuse_external_entity(XML_Parser parser, const char*, const char*, const char*,
                                      const char*) {
        guarded<&TreeBuilder::skip_entity>(XML_GetUserData(parser), "", 0);
        return XML_STATUS_OK;
    }

    /// In large blocks, because expat starts again on a token that the end of a block cuts.
    bool parse() {
        constexpr std::size_t block = std::size_t{256} << 20;
        for (std::string_view rest = text_;; rest.remove_prefix(block)) {
            const bool is_last = rest.size() <= block;
            const int size = static_cast<int>(std::min(rest.size(), block));
            if (XML_Parse(parser_.get(), rest.data(), size, is_last) != XML_STATUS_OK) return false;
            if (is_last) return true;
        }
    }

    std::size_t line() const { return XML_GetCurrentLineNumber(parser_.get()); }

    void spend(std::size_t bytes) {
        if (bytes > room_) throw Unreadable(too_much_growth());
        room_ -= bytes;
    }

    std::string too_much_growth() const {
        return fmt::format("its DOCTYPE expands it beyond the limit, at line {}", line());
    }

    void open(const char* tag, const char** attributes) {
        if (tree_.size() == limits::drawn_items) {
            throw Unreadable(
                fmt::format("it has more than the limit of {} elements", limits::drawn_items));
        }
        namespaces_.enter();
        for (const char** pair = attributes; *pair; pair += 2) {
            const std::string_view name = pair[0];
            const std::string_view value = pair[1];
            spend(name.size() + value.size() + std::string_view(R"( ="")").size());
            namespaces_.declare(name, value);
        }
        Element element{.tag = namespaces_.tag(tag), .depth = open_.size(), .line = line()};
        for (const char** pair = attributes; *pair; pair += 2) {
            std::string name = namespaces_.attribute(pair[0]);
            if (!name.empty()) element.attributes.push_back({std::move(name), pair[1]});
        }
        const auto index = static_cast<Index>(tree_.size());
        if (!open_.empty()) tree_[open_.back()].children.push_back(index);
        tree_.push_back(std::move(element));
        open_.push_back(index);
        check_entities_in_tag();
    }

    /// If a file names an outside DTD, expat drops an attribute's undefined entity without a word.
    void check_entities_in_tag() {
        const std::string_view tag = text_.substr(XML_GetCurrentByteIndex(parser_.get()),
                                                  XML_GetCurrentByteCount(parser_.get()));
        for (std::size_t at = tag.find('&'); at < tag.size(); at = tag.find('&', at + 1)) {
            const std::string_view name = tag.substr(at + 1, tag.find(';', at) - at - 1);
            if (!name.starts_with('#') && !entities_.contains(name)) return skip_entity("", 0);
        }
    }

    void close(const char* /*tag*/) {
        open_.pop_back();
        namespaces_.leave();
    }

    void add_text(const char* text, int size) {
        spend(size);
        Element& element = tree_[open_.back()];
        if (element.tag == "style" || element.tag == "title") element.text.append(text, size);
    }

    void instruct(const char* target, const char* /*data*/) {
        if (std::string_view(target) == "xml-stylesheet")
            findings_.note("the style sheet that it links to is not opened");
    }

    /// Expat bounds the size of an expansion itself, but before 2.7 it follows a chain of entities
    /// by recursion. No chain is longer than the number of those that refer to others.
    void declare_entity(const char* name, int /*is_parameter*/, const char* value, int size,
                        const char*, const char*, const char*, const char*) {
        entities_.emplace(name);
        if (!value || std::find(value, value + size, '&') == value + size) return;
        if (++referring_entities_ <= limits::reference_depth) return;
        throw Unreadable(fmt::format("more than the limit of {} entities refer to others",
                                     limits::reference_depth));
    }

    /// Expat goes through all of a tag's declared attributes at each element.
    void declare_attribute(const char*, const char*, const char*, const char*, int) {
        if (++declared_attributes_ <= most_declared_attributes) return;
        throw Unreadable(fmt::format("its DOCTYPE declares more than the limit of {} attributes",
                                     most_declared_attributes));
    }

    void skip_entity(const char* /*name*/, int is_parameter) {
        if (is_parameter) return;
        const std::string what =
            fmt::format("an entity at line {} is defined outside the file, if at all", line());
        const std::string_view tag = open_.empty() ? "" : std::string_view(tree_[open_.back()].tag);
        if (tag == "text" || tag == "tspan" || tag == "title" || tag == "desc") {
            findings_.flaw(what);
        } else {
            findings_.damage(what + ", and no other file is opened");
        }
    }

    std::string syntax_fault() const {
        const XML_Error error = XML_GetErrorCode(parser_.get());
        if (error == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) return too_much_growth();
        const std::string last = tree_.empty() ? "" : ", after " + tree_.back().description();
        if (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN ||
            error == XML_ERROR_PARTIAL_CHAR || error == XML_ERROR_UNCLOSED_CDATA_SECTION) {
            return fmt::format("it is cut off at line {}{}", line(), last);
        }
        return fmt::format("it is not valid XML at line {}{}: {}", line(), last,
                           XML_ErrorString(error));
    }

    std::string_view text_;
    Findings& findings_;
    std::size_t room_;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate("UTF-8"),
                                                                         XML_ParserFree};
    std::exception_ptr failure_;
    Namespaces namespaces_;
    Tree tree_;
    std::vector<Index> open_;
    std::set<std::string, std::less<>> entities_{"amp", "apos", "gt", "lt", "quot"};
    int referring_entities_ = 0;
    int declared_attributes_ = 0;
};

}  // namespace

std::optional<std::string_view> value_in(const std::vector<Setting>& settings,
                                         std::string_view name) {
    const auto found = std::ranges::find(settings, name, &Setting::name);
    if (found == settings.end()) return std::nullopt;
    const std::string_view value = trimmed(found->value);
    return value.empty() ? std::nullopt : std::optional(value);
}

std::string Element::description() const {
    constexpr std::size_t longest_id = 60;
    const std::optional<std::string_view> id = attribute("id");
    if (!id) return fmt::format("{} at line {}", tag, line);
    return fmt::format("{} \"{}\" at line {}", tag, whole_characters(*id, longest_id), line);
}

Tree parse_xml(std::string_view text, Findings& findings) {
    return TreeBuilder(text, findings).build();
}

}  // namespace bezkit::formats::detail::svg
