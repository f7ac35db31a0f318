#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

namespace bezkit::formats::detail {

/// The position of an entity in its file, from 0.
using Index = std::uint32_t;

/// An entity, and what is wrong with it: "refers to #7, which is not in the file".
struct Fault {
    Index entity;
    std::string cause;
};

/// Which entities are made of which. OCCT follows such links by recursion, so they are surveyed
/// here first, without any.
class Graph {
public:
    struct Link {
        Index parent;
        Index child;
    };

    Graph(std::size_t size, const std::vector<Link>& links);

    std::size_t size() const { return first_child_.size() - 1; }
    std::span<const Index> children(Index parent) const {
        return {children_.data() + first_child_[parent],
                children_.data() + first_child_[parent + 1]};
    }

    /// The seeds, and all that can be reached from them over the links that `follow` accepts.
    std::vector<bool> reach(std::vector<Index> seeds,
                            const std::function<bool(Link)>& follow = {}) const;

    struct Survey {
        /// Every entity, after those that it is made of.
        std::vector<Index> children_first;
        /// Those that close a cycle, or at which a limit is first passed.
        std::vector<Fault> faults;
    };

    /// What the links mean: a placed child counts once for each of its places.
    enum class Links { refer, place };

    Survey survey(Links meaning) const;

private:
    std::vector<Index> first_child_;
    std::vector<Index> children_;
};

}  // namespace bezkit::formats::detail
