#include "model/occt_session.hpp"

#include <bezkit/error.hpp>

#include <fmt/format.h>
#include <IGESControl_Controller.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <TCollection_HAsciiString.hxx>
#include <UnitsMethods.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <iostream>
#include <utility>
#include <vector>

#include "model/step_units.hpp"

namespace bezkit::formats::detail {
namespace {

/// OCCT's own defaults for the settings that decide what is read, and how it is repaired.
constexpr std::pair<const char*, const char*> translator_defaults[] = {
    {"xstep.cascade.unit", "MM"},
    {"read.precision.mode", "File"},
    {"read.maxprecision.mode", "Preferred"},
    {"read.maxprecision.val", "1"},
    {"read.stdsameparameter.mode", "Off"},
    {"read.surfacecurve.mode", "Default"},
    {"read.precision.val", "1.e-03"},
    {"read.encoderegularity.angle", "0.01"},
    {"read.step.product.mode", "ON"},
    {"read.step.product.context", "all"},
    {"read.step.shape.repr", "All"},
    {"read.step.assembly.level", "All"},
    {"read.step.shape.relationship", "ON"},
    {"read.step.shape.aspect", "ON"},
    {"read.step.constructivegeom.relationship", "OFF"},
    {"read.step.nonmanifold", "Off"},
    {"read.step.ideas", "Off"},
    {"read.step.all.shapes", "Off"},
    // Meshes have no curves, and OCCT 7.6 reads none.
    {"read.step.tessellated", "Off"},
    // A placement among a shape's items is a datum. OCCT would move the whole model by it.
    {"read.step.root.transformation", "OFF"},
    {"read.step.codepage", "UTF8"},
    {"read.step.resource.name", "STEP"},
    // No resource file has this sequence, so the repair is the same in every host.
    {"read.step.sequence", "bezkit"},
    {"read.stepcaf.subshapes.name", "Off"},
    {"step.angleunit.mode", "File"},
    {"read.iges.bspline.continuity", "1"},
    {"read.iges.bspline.approxd1.mode", "Off"},
    {"read.iges.onlyvisible", "Off"},
    {"read.iges.faulty.entities", "Off"},
    {"read.iges.resource.name", "IGES"},
    {"read.iges.sequence", "bezkit"},
    // OCCT 7.6 remembers what a writer ran under this name, so it must differ from the readers'.
    {"write.step.sequence", "bezkit_writing"},
    {"write.iges.sequence", "bezkit_writing"},
};

/// Where OCCT prints: through its messenger, and here and there straight to `std::cout`.
struct Outlets {
    NCollection_Sequence<Handle(Message_Printer)> printers;
    std::streambuf* output = nullptr;
    std::ios::iostate state = std::ios::badbit;

    void swap_with_current() {
        auto& current = Message::DefaultMessenger()->ChangePrinters();
        NCollection_Sequence<Handle(Message_Printer)> taken;
        taken.Append(current);
        current.Append(printers);
        printers.Append(taken);
        const std::ios::iostate taken_state = std::cout.rdstate();
        output = std::cout.rdbuf(output);
        std::cout.clear(std::exchange(state, taken_state));
    }
};

/// The host's outlets, while they are put aside.
Outlets* host_outlets = nullptr;

class Silence {
public:
    Silence() {
        saved_.swap_with_current();
        if (host_outlets == nullptr) host_outlets = &saved_;
    }
    Silence(const Silence&) = delete;
    Silence& operator=(const Silence&) = delete;
    ~Silence() {
        if (host_outlets == &saved_) host_outlets = nullptr;
        saved_.swap_with_current();
    }

private:
    Outlets saved_;
};

class BrokenSilence {
public:
    BrokenSilence() {
        if (outlets_ != nullptr) outlets_->swap_with_current();
    }
    BrokenSilence(const BrokenSilence&) = delete;
    BrokenSilence& operator=(const BrokenSilence&) = delete;
    ~BrokenSilence() {
        if (outlets_ != nullptr) outlets_->swap_with_current();
        host_outlets = outlets_;
    }

private:
    Outlets* outlets_ = std::exchange(host_outlets, nullptr);
};

class SavedSettings {
public:
    SavedSettings() {
        const auto names = Interface_Static::Items();
        for (const Handle(TCollection_HAsciiString) & name : *names) {
            values_.emplace_back(name->ToCString(), Interface_Static::CVal(name->ToCString()));
        }
    }
    SavedSettings(const SavedSettings&) = delete;
    SavedSettings& operator=(const SavedSettings&) = delete;
    ~SavedSettings() {
        for (const auto& [name, value] : values_) {
            if (value == Interface_Static::CVal(name.c_str())) continue;
            Interface_Static::SetCVal(name.c_str(), value.c_str());
        }
    }

private:
    std::vector<std::pair<std::string, std::string>> values_;
};

class SavedUnits {
public:
    SavedUnits() = default;
    SavedUnits(const SavedUnits&) = delete;
    SavedUnits& operator=(const SavedUnits&) = delete;
    ~SavedUnits() { UnitsMethods::SetCasCadeLengthUnit(kernel_unit_); }

private:
    double kernel_unit_ = UnitsMethods::GetCasCadeLengthUnit();
    std::shared_ptr<void> step_units_ = step::save_process_units();
};

}  // namespace

struct OcctSession::HostState {
    Silence silence;
    SavedSettings settings;
    SavedUnits units;
    bool auto_naming = XCAFDoc_ShapeTool::AutoNaming();
};

OcctSession::OcctSession(Translator translator) {
    {
        // A translator's settings exist, and can be saved, only once it has started.
        const Silence silence;
        if (translator == Translator::step) STEPCAFControl_Controller::Init();
        if (translator == Translator::iges) IGESControl_Controller::Init();
    }
    host_ = std::make_unique<HostState>();
    for (const auto& [name, value] : translator_defaults) {
        if (Interface_Static::IsPresent(name)) Interface_Static::SetCVal(name, value);
    }
    UnitsMethods::SetCasCadeLengthUnit(1.0);
    XCAFDoc_ShapeTool::SetAutoNaming(true);
}

OcctSession::~OcctSession() {
    XCAFDoc_ShapeTool::SetAutoNaming(host_->auto_naming);
}

void OcctSession::set(const char* name, const std::string& value) {
    if (!Interface_Static::SetCVal(name, value.c_str())) {
        throw Error(fmt::format("OCCT refuses the setting {} = {}", name, value));
    }
}

void with_host_output(const std::function<void()>& work) {
    const BrokenSilence audible;
    work();
}

}  // namespace bezkit::formats::detail
