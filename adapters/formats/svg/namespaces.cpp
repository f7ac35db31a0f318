#include "formats/svg/namespaces.hpp"

#include <utility>

#include "text/escaping.hpp"

namespace bezkit::formats::detail::svg {
namespace {

constexpr std::size_t longest_tag = 60;

/// By the end alone, since people write "https" and Inkscape has changed its host.
std::string_view usual_prefix(std::string_view uri) {
    if (uri.empty() || uri.ends_with("w3.org/2000/svg")) return "svg";
    if (uri.ends_with("w3.org/1999/xlink")) return "xlink";
    return uri.ends_with("/namespaces/inkscape") ? "inkscape" : "other";
}

std::pair<std::string_view, std::string_view> prefix_and_name(std::string_view written) {
    const std::size_t colon = written.find(':');
    if (colon == std::string_view::npos) return {{}, written};
    return {written.substr(0, colon), written.substr(colon + 1)};
}

}  // namespace

void Namespaces::leave() {
    for (const std::string& prefix : declared_.back()) meanings_[prefix].pop_back();
    declared_.pop_back();
}

void Namespaces::declare(std::string_view attribute, std::string_view uri) {
    if (attribute != "xmlns" && !attribute.starts_with("xmlns:")) return;
    const std::string prefix(attribute == "xmlns" ? "" : prefix_and_name(attribute).second);
    meanings_[prefix].push_back(usual_prefix(uri));
    declared_.back().push_back(prefix);
}

std::string Namespaces::tag(std::string_view written) const {
    const auto [prefix, name] = prefix_and_name(written);
    if (meaning_of(prefix) == "svg") return std::string(whole_characters(name, longest_tag));
    return (prefix.empty() ? "foreign " : "") + std::string(whole_characters(written, longest_tag));
}

std::string Namespaces::attribute(std::string_view written) const {
    const auto [prefix, name] = prefix_and_name(written);
    if (prefix.empty()) return std::string(name);
    const std::string_view meaning = meaning_of(prefix);
    if (meaning != "xlink" && meaning != "inkscape") return {};
    return std::string(meaning).append(":").append(name);
}

std::string_view Namespaces::meaning_of(std::string_view prefix) const {
    const auto found = meanings_.find(prefix);
    if (found != meanings_.end() && !found->second.empty()) return found->second.back();
    return prefix.empty() ? "svg" : prefix;
}

}  // namespace bezkit::formats::detail::svg
