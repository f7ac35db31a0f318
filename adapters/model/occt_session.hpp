#pragma once

#include <functional>
#include <memory>
#include <string>

namespace bezkit::formats::detail {

/// OCCT's translators print banners and keep their settings for the whole process. While a session
/// lives they are silent and have the settings that we rely on, with shapes in millimetres; after
/// it the host application finds its own again. Sessions nest, and are not for several threads.
class OcctSession {
public:
    /// The translator to start, which takes some milliseconds the first time.
    enum class Translator { none, step, iges };

    explicit OcctSession(Translator translator);
    OcctSession(const OcctSession&) = delete;
    OcctSession& operator=(const OcctSession&) = delete;
    ~OcctSession();

    /// Changes one of `Interface_Static`'s settings until the session ends. Throws Error if OCCT
    /// has no such setting or refuses the value.
    void set(const char* name, const std::string& value);

private:
    struct HostState;
    std::unique_ptr<HostState> host_;
};

/// Runs the host's own code, such as a progress callback, with the output that the host had before
/// any session.
void with_host_output(const std::function<void()>& work);

}  // namespace bezkit::formats::detail
