#pragma once

#include <memory>

#include "model/occt_session.hpp"

class XSControl_Reader;

namespace bezkit::formats::detail {

/// While it lives, OCCT's translators repair shapes in less time, with the same edges, wires and
/// faces. It needs an OcctSession with a translator.
class QuickRepair {
public:
    /// The repair ends by fitting p-curves and tolerances to the edges, which changes no edge.
    enum class Tolerances { fit, leave };

    explicit QuickRepair(Tolerances tolerances);
    QuickRepair(const QuickRepair&) = delete;
    QuickRepair& operator=(const QuickRepair&) = delete;
    ~QuickRepair();

private:
    class Hook;
    std::unique_ptr<Hook> hook_;
};

/// Keeps the translators from marking the edges across which faces are smooth.
inline void skip_regularity(OcctSession& session) {
    session.set("read.encoderegularity.angle", "0");
}

/// Call it before entities are transferred singly: from 7.9 on, OCCT would not repair them.
void enable_repair(XSControl_Reader& reader);

}  // namespace bezkit::formats::detail
