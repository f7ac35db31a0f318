#include "model/step_units.hpp"

#include <Standard_Version.hxx>
#include <UnitsMethods.hxx>

#if OCC_VERSION_HEX < 0x070800
#include <StepData_GlobalFactors.hxx>
#endif

namespace bezkit::formats::detail::step {

#if OCC_VERSION_HEX >= 0x070800

void apply_settings(StepData_StepModel& model) {
    model.InternalParameters.InitFromStatic();
    // Or else 7.8 names the unit in the file, and writes the numbers in millimetres.
    model.SetWriteLengthUnit(UnitsMethods::GetLengthUnitScale(model.InternalParameters.WriteUnit,
                                                              UnitsMethods_LengthUnit_Millimeter));
}

std::shared_ptr<void> save_process_units() {
    return nullptr;
}

#else

void apply_settings(StepData_StepModel& /*model*/) {}

std::shared_ptr<void> save_process_units() {
    StepData_GlobalFactors& factors = StepData_GlobalFactors::Intance();
    return {&factors, [unit = factors.CascadeUnit(), length = factors.LengthFactor(),
                       plane_angle = factors.PlaneAngleFactor(),
                       solid_angle = factors.SolidAngleFactor()](StepData_GlobalFactors* own) {
                own->SetCascadeUnit(unit);
                own->InitializeFactors(length, plane_angle, solid_angle);
            }};
}

#endif

}  // namespace bezkit::formats::detail::step
