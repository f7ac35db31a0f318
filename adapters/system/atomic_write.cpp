#include "system/atomic_write.hpp"

#include <bezkit/error.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <fmt/format.h>

#include <cerrno>
#include <cstdio>
#include <locale>
#include <random>
#include <sstream>
#include <streambuf>
#include <utility>
#include <vector>

namespace bezkit::system::detail {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse(const fs::path& file, int error) {
    throw FileError(fmt::format("{}: cannot be written: {}", file.string(),
                                std::generic_category().message(error == 0 ? EIO : error)));
}

/// The file that a link names, whether or not that exists yet.
fs::path link_target(fs::path file) {
    std::error_code ignored;
    for (int links = 0; links < 40 && fs::is_symlink(file, ignored); ++links) {
        file = file.parent_path() / fs::read_symlink(file, ignored);
    }
    return file;
}

fs::path folder_of(const fs::path& file) {
    return file.has_parent_path() ? file.parent_path() : ".";
}

/// Keeps the system's reason for the first failure. A std::filebuf loses it, and throws
/// std::bad_cast if its locale is changed afterwards, as OCCT's writer of BREP does.
class FileBuffer : public std::streambuf {
public:
    explicit FileBuffer(const fs::path& file)
        : descriptor_(open(file.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC)),
          error_(descriptor_ < 0 ? errno : 0) {
        setp(block_.data(), block_.data() + block_.size());
    }
    FileBuffer(const FileBuffer&) = delete;
    FileBuffer& operator=(const FileBuffer&) = delete;
    ~FileBuffer() override {
        if (descriptor_ >= 0) close(descriptor_);
    }

    int error() const { return error_; }

    /// Some file systems tell of a full disk only when the file is closed.
    void finish() {
        drain();
        if (close(std::exchange(descriptor_, -1)) != 0 && error_ == 0) error_ = errno;
    }

private:
    bool drain() {
        for (const char* next = pbase(); next < pptr() && error_ == 0;) {
            const ssize_t count = ::write(descriptor_, next, pptr() - next);
            if (count > 0) {
                next += count;
            } else if (count == 0 || errno != EINTR) {
                error_ = count == 0 ? EIO : errno;
            }
        }
        setp(block_.data(), block_.data() + block_.size());
        return error_ == 0;
    }

    int_type overflow(int_type next) override {
        if (!drain()) return traits_type::eof();
        return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
    }

    int sync() override { return drain() ? 0 : -1; }

    std::vector<char> block_ = std::vector<char>(1 << 16);
    int descriptor_;
    int error_;
};

void fill(const fs::path& destination, const fs::path& shown,
          const std::function<void(std::ostream&)>& write) {
    FileBuffer buffer(destination);
    if (buffer.error() != 0) refuse(shown, buffer.error());
    std::ostream out(&buffer);
    out.imbue(std::locale::classic());
    try {
        write(out);
    } catch (...) {
        // What a writer makes of a failed stream is not the cause.
        if (buffer.error() == 0) throw;
    }
    buffer.finish();
    if (buffer.error() != 0 || !out) refuse(shown, buffer.error());
}

/// A new file beside the target. Where the system allows, it has no name until it is complete, so
/// that even a killed process leaves nothing behind.
class Draft {
public:
    explicit Draft(const fs::path& file)
        : shown_(file),
          target_(link_target(file)),
          name_(folder_of(target_) /
                fmt::format(".bezkit-{}-{:08x}.tmp", getpid(), std::random_device()())) {
#ifdef O_TMPFILE
        if (access("/proc/self/fd", X_OK) == 0) {
            descriptor_ = open(folder_of(target_).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
        }
#endif
        if (descriptor_ >= 0) return;
        descriptor_ = open(name_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
        if (descriptor_ < 0) refuse(shown_, errno);
        named_ = true;
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        close(descriptor_);
        if (named_) unlink(name_.c_str());
    }

    fs::path path() const {
        return named_ ? name_ : fs::path(fmt::format("/proc/self/fd/{}", descriptor_));
    }

    void replace_target() {
        // Some file systems have no permissions to keep, so this may fail.
        if (struct stat old; stat(target_.c_str(), &old) == 0) fchmod(descriptor_, old.st_mode);
        if (!named_) {
            const int status =
                linkat(AT_FDCWD, path().c_str(), AT_FDCWD, name_.c_str(), AT_SYMLINK_FOLLOW);
            if (status != 0) refuse(shown_, errno);
            named_ = true;
        }
        if (rename(name_.c_str(), target_.c_str()) != 0) refuse(shown_, errno);
        named_ = false;
    }

private:
    fs::path shown_;
    fs::path target_;
    fs::path name_;
    int descriptor_ = -1;
    bool named_ = false;
};

bool is_device_or_pipe(const fs::path& file) {
    std::error_code ignored;
    return fs::is_other(file, ignored);
}

constexpr std::string_view standard_output = "/dev/stdout/";

bool is_standard_output(const fs::path& file) {
    return file.native().starts_with(standard_output);
}

/// What is printed cannot be taken back, so nothing is until the writer has finished.
void print_whole(const std::function<void(std::ostream&)>& write) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    write(out);
    if (!out) refuse("standard output", ENOMEM);
    const std::string_view text = out.view();
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        refuse("standard output", errno);
}

}  // namespace

fs::path standard_output_as(std::string_view ending) {
    return std::string(standard_output).append(ending);
}

void check_writable(const fs::path& file) {
    if (is_standard_output(file)) return;
    std::error_code ignored;
    if (fs::is_directory(file, ignored)) refuse(file, EISDIR);
    if (access(file.c_str(), W_OK) != 0 && errno != ENOENT) refuse(file, errno);
    if (is_device_or_pipe(file)) return;
    if (access(folder_of(link_target(file)).c_str(), W_OK | X_OK) != 0) refuse(file, errno);
}

void write_atomically(const fs::path& file, const std::function<void(std::ostream&)>& write) {
    if (is_standard_output(file)) return print_whole(write);
    check_writable(file);
    if (is_device_or_pipe(file)) return fill(file, file, write);
    Draft draft(file);
    fill(draft.path(), file, write);
    draft.replace_target();
}

}  // namespace bezkit::system::detail
