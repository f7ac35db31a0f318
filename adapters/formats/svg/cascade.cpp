// Selectors are matched in one pass from the root down, without backtracking. Each waits at one
// link of its chain, filed under that link's rarest key, so an element meets only those that it is
// likely to match. A match lets the next link wait, until the element ends.

#include "formats/svg/cascade.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "formats/svg/scanner.hpp"
#include "formats/svg/style_sheet.hpp"

namespace bezkit::formats::detail::svg {
namespace {

/// Counts the bytes that are compared or copied, of which a crafted sheet can cause the product of
/// its own size and the drawing's.
class StyleBudget {
public:
    explicit StyleBudget(std::size_t elements) : left_(50'000'000 + 500 * elements) {}

    void spend(std::string_view text) {
        const std::size_t cost = text.size() + 4;
        if (cost > left_) throw Unreadable("its style sheets take more than the limit of work");
        left_ -= cost;
    }

private:
    std::size_t left_;
};

class RuleMatcher {
public:
    RuleMatcher(const StyleSheet& sheet, StyleBudget& budget) : budget_(budget) {
        for (const auto& [text, rule] : sheet.rules()) file({&rule, 0}, for_descendants_);
    }

    /// To be called for every element, in document order.
    std::vector<const Rule*> rules_of(const Element& element) {
        while (ancestors_.size() > element.depth) leave();
        const std::vector<std::string> keys = keys_of(element);
        std::vector<Link> matched;
        collect(for_descendants_, keys, matched);
        if (!ancestors_.empty()) collect(ancestors_.back().for_children, keys, matched);
        ancestors_.emplace_back();
        std::vector<const Rule*> rules;
        for (const auto& [rule, index] : matched) {
            if (index + 1 == rule->selector.chain.size()) {
                rules.push_back(rule);
            } else {
                await({rule, index + 1});
            }
        }
        return rules;
    }

private:
    struct Link {
        const Rule* rule;
        std::size_t index;

        const Compound& compound() const { return rule->selector.chain[index]; }
    };
    using Waiting = std::map<std::string_view, std::vector<Link>>;

    struct Ancestor {
        Waiting for_children;
        /// Those of `for_descendants_` that end with it.
        std::vector<Link> added;
    };

    void file(const Link& link, Waiting& waiting) {
        budget_.spend(link.compound().keys.front());
        waiting[link.compound().keys.front()].push_back(link);
    }

    void await(const Link& link) {
        if (link.compound().is_child) {
            file(link, ancestors_.back().for_children);
        } else if (added_.insert(&link.compound()).second) {
            file(link, for_descendants_);
            ancestors_.back().added.push_back(link);
        }
    }

    void leave() {
        for (const Link& link : ancestors_.back().added) {
            for_descendants_[link.compound().keys.front()].pop_back();
            added_.erase(&link.compound());
        }
        ancestors_.pop_back();
    }

    void collect(const Waiting& waiting, const std::vector<std::string>& keys,
                 std::vector<Link>& matched) {
        const auto is_there = [&](const std::string& key) {
            budget_.spend(key);
            return std::ranges::binary_search(keys, key);
        };
        for (const std::string& key : keys) {
            const auto found = waiting.find(key);
            if (found == waiting.end()) continue;
            for (const Link& link : found->second) {
                if (std::ranges::all_of(link.compound().keys, is_there)) matched.push_back(link);
            }
        }
    }

    StyleBudget& budget_;
    Waiting for_descendants_;
    std::set<const Compound*> added_;
    std::vector<Ancestor> ancestors_;
};

/// The declarations that win for one element.
class Winners {
public:
    explicit Winners(StyleBudget& budget) : budget_(budget) {}

    void offer(const Declaration& declaration, bool is_inline, const Specificity& specificity) {
        budget_.spend(declaration.value);
        const Rank rank{declaration.is_important, is_inline, specificity, declaration.position};
        auto& [best, value] = by_name_[declaration.name];
        if (rank < best) return;
        best = rank;
        value = declaration.value;
    }

    std::vector<Setting> settings() const {
        std::vector<Setting> result;
        result.reserve(by_name_.size());
        for (const auto& [name, winner] : by_name_) {
            result.push_back({std::string(name), std::string(winner.second)});
        }
        return result;
    }

private:
    using Rank = std::tuple<bool, bool, Specificity, std::size_t>;

    StyleBudget& budget_;
    std::map<std::string_view, std::pair<Rank, std::string_view>> by_name_;
};

StyleSheet style_sheet_of(const Tree& tree, Caveats& caveats) {
    StyleSheet sheet;
    for (const Element& element : tree) {
        if (element.tag != "style") continue;
        if (!is_keyword(element.attribute("type").value_or("text/css"), "TEXT/CSS")) continue;
        const std::string_view media = element.attribute("media").value_or("all");
        if (media == "all" || media == "screen") {
            sheet.add(element.text, caveats);
        } else {
            caveats.add("style sheets for certain media are ignored", element.description());
        }
    }
    return sheet;
}

}  // namespace

void apply_styles(Tree& tree, Caveats& caveats) {
    const StyleSheet sheet = style_sheet_of(tree, caveats);
    StyleBudget budget(tree.size());
    RuleMatcher matcher(sheet, budget);
    for (Element& element : tree) {
        Winners winners(budget);
        for (const Rule* rule : matcher.rules_of(element)) {
            for (const Declaration& declaration : rule->declarations) {
                winners.offer(declaration, false, rule->selector.specificity);
            }
        }
        const std::string own = without_comments(element.attribute("style").value_or(""));
        for (const Declaration& declaration : parse_declarations(own)) {
            winners.offer(declaration, true, {});
        }
        element.styles = winners.settings();
    }
}

}  // namespace bezkit::formats::detail::svg
