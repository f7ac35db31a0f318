#pragma once

#include <Interface_HGraph.hxx>
#include <Interface_InterfaceModel.hxx>
#include <XSControl_WorkSession.hxx>

namespace bezkit::formats::detail {

/// OCCT's session for a model that we fill ourselves. Given a full model, OCCT would first check
/// every entity against rules whose results no translator looks at.
class WorkSession : public XSControl_WorkSession {
public:
    /// "STEP" or "IGES".
    static Handle(XSControl_WorkSession) make(const char* norm) {
        Handle(XSControl_WorkSession) session = new WorkSession;
        session->SelectNorm(norm);
        return session;
    }

    /// Takes a model that is still empty, lets `fill` load it, and gets ready to transfer it.
    template <class Fill>
    void load(const Handle(Interface_InterfaceModel) & model, const Fill& fill) {
        SetModel(model);
        fill();
        // OCCT 7.6 cannot make the graph of nothing.
        if (model->NbEntities() == 0) return;
        thegraph = new Interface_HGraph(model, false);
        InitTransferReader(4);
    }
};

}  // namespace bezkit::formats::detail
