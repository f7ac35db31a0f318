#pragma once

#include <bezkit/continuity.hpp>
#include <bezkit/document.hpp>

#include <string>
#include <vector>

namespace bezkit {

/// A place where two segments meet, or ought to.
struct Joint {
    enum class Kind {
        /// Between segments of one path, or its two ends if it is closed.
        inside,
        /// Between edges that follow one another in a wire.
        wire,
        /// Between ends that meet, at least one of them on a path that is in no wire.
        loose,
    };
    struct Side {
        /// An index into the document's paths.
        std::size_t path;
        /// That path's parameter.
        double t;
    };

    Kind kind;
    Side from;
    Side to;
    /// On the `from` side; a plane path lies at z = 0.
    Point3 point;
    Continuity continuity;
};

/// The usual tolerances, with the gap in the document's unit and at most a thousandth of its size.
JointTolerances default_joint_tolerances(const Document& document);

/// Every joint once, ordered by `from`, with its continuity up to `order`, in time n log n.
std::vector<Joint> joints(const Document& document, int order, const JointTolerances& tolerances);

inline std::vector<Joint> joints(const Document& document, int order = 3) {
    return joints(document, order, default_joint_tolerances(document));
}

/// "none", or the letter and the order, such as "G2".
std::string level_name(char letter, std::optional<int> level);

}  // namespace bezkit
