#include <bezkit/formats.hpp>

#include "cli/actions.hpp"
#include "cli/terminal.hpp"

namespace {

using namespace bezkit::cli;

int run(int argc, const char* const* argv) {
    std::optional<Invocation> invocation = parse(argc, argv);
    if (!invocation) return done;
    if (invocation->command == "draw") {
#ifdef BEZKIT_HAS_DRAW
        return run_draw(*invocation);
#else
        throw bezkit::FileError(
            "DRAW cannot run: this bezkit was built without its plugin, which needs an OCCT that "
            "has DRAW, such as Debian's. conda-forge's has none");
#endif
    }
    return invocation->command == "convert" ? run_convert(std::move(*invocation))
                                            : run_command(std::move(*invocation));
}

Status fail(Status status, const char* message) {
    print_error(message);
    return status;
}

}  // namespace

int main(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const bezkit::InvalidArgument& error) {
        return fail(wrong_usage, error.what());
    } catch (const bezkit::Undefined& error) {
        return fail(wrong_usage, error.what());
    } catch (const bezkit::NotConverged& error) {
        return fail(wrong_usage, error.what());
    } catch (const std::bad_alloc&) {
        return fail(file_failed, "out of memory");
    } catch (const std::exception& error) {
        return fail(file_failed, error.what());
    }
}
