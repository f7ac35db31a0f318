#pragma once

#include <bezkit/detail/cubic_fit.hpp>
#include <bezkit/error.hpp>

#include "source/graph.hpp"

namespace bezkit::formats::detail {

/// Carries a fault from the entity that has it to the reader, which knows what depends on it.
class BadEntity : public Error {
public:
    BadEntity(Index entity, const std::string& cause) : Error(cause), entity_(entity) {}

    Fault fault() const { return {entity_, what()}; }

private:
    Index entity_;
};

/// Runs `work`, and blames the entity if its numbers describe no curve.
template <class Work>
auto blaming(Index entity, const Work& work) {
    const auto blame = [&](const Error& error) {
        return BadEntity(entity, std::string("describes no curve: ") + error.what());
    };
    try {
        return work();
    } catch (const bezkit::detail::ToleranceTooFine&) {
        throw;
    } catch (const InvalidArgument& error) {
        throw blame(error);
    } catch (const Undefined& error) {
        throw blame(error);
    } catch (const NotConverged& error) {
        throw blame(error);
    }
}

}  // namespace bezkit::formats::detail
